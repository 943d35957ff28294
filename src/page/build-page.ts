import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build, type Metafile } from 'esbuild';

/**
 * Builds the page into one file that lacks only HiGHS. The `page` command adds that from the installed package,
 * so that it is not shipped twice.
 */
export async function buildPage(): Promise<void> {
  const [worker, style] = await Promise.all([
    bundle('src/page/worker/main.ts', { alias: { highs: './src/page/worker/highs.ts' } }),
    bundle('src/page/styles/page.css'),
  ]);
  const script = await bundle('src/page/main.tsx', { define: { WORKER_CODE: JSON.stringify(worker.text) } });
  // esbuild escapes "</script". After "<!--", a browser may still miss the end of the script.
  const code = script.text.replaceAll('<!--', '\\x3c!--');
  const policy = [
    "default-src 'none'",
    `script-src ${hashOf(code)} 'wasm-unsafe-eval'`,
    `style-src ${hashOf(style.text)}`,
    'worker-src blob:',
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ];
  const slots: Record<string, string> = {
    policy: `<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">`,
    style: `<style>${style.text}</style>`,
    script: `<script>${code}</script>`,
    licences: `<!--\n${licencesOf([worker.metafile, script.metafile]).replaceAll('--', '- -')}\n-->`,
  };
  const html = readFileSync('src/page/page.html', 'utf8');
  writeFileSync(
    'dist/page.template',
    html.replace(/<!-- (\w+) -->/g, (slot, name) => slots[name] ?? slot),
  );
}

async function bundle(entry: string, options: BuildOptions = {}) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: 'es2022',
    jsx: 'automatic',
    jsxImportSource: 'preact',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  return { text: outputFiles[0].text, metafile };
}

const hashOf = (text: string) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Our licence and those of the bundled packages, which must be included in every copy. */
function licencesOf(metafiles: Metafile[]): string {
  const files = metafiles.flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(files.flatMap((file) => file.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const licences = ['.', ...folders].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name}\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : license}`;
  });
  return licences.join('\n\n');
}
