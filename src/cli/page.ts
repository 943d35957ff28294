import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Command } from 'commander';
import type { EmbeddedHighs } from '../page/embedded-highs';
import { describe } from '../support/describe';
import { accessFile } from '../support/file-access';
import { examples } from './flags';
import { say } from './output';

export function addPage(program: Command): void {
  program
    .command('page')
    .description('write a web page that makes rooms offline, without a terminal')
    .option('--out <file>', 'the HTML file to write', 'roommates.html')
    .addHelpText('after', examples('page --out roommates.html'))
    .action(({ out }: { out: string }) => {
      const html = assemblePage();
      accessFile('write', out, () => {
        mkdirSync(dirname(out), { recursive: true });
        writeFileSync(out, html);
      });
      say(`Wrote ${describe(out)}. Open it in a web browser, or send it to whoever makes the rooms.`);
    });
}

/** The built page, which is stored beside the command, with the installed HiGHS in its slot. */
function assemblePage(): string {
  const template = readFileSync(new URL('page.template', import.meta.url), 'utf8');
  const json = JSON.stringify(installedHighs()).replaceAll('<', '\\u003c');
  return template.replace(
    '<!-- highs -->',
    () => `<script type="application/json" id="highs">${json}</script>`,
  );
}

function installedHighs(): EmbeddedHighs {
  const { resolve } = createRequire(import.meta.url);
  const loader = resolve('highs');
  return {
    loader: readFileSync(loader, 'utf8'),
    wasm: gzipSync(readFileSync(resolve('highs/runtime'))).toString('base64'),
    licence: readFileSync(join(dirname(loader), '../LICENSE'), 'utf8'),
  };
}
