import { defineConfig } from 'tsup';
import { buildPage } from './src/page/build-page';
import { kernelDefine } from './src/sources/keyed/build-kernel';

const library = {
  index: 'src/index.ts',
  io: 'src/io/index.ts',
  optimize: 'src/optimize/index.ts',
  simulate: 'src/solvability/simulate/index.ts',
  cluster: 'src/solvability/cluster/index.ts',
};

export default defineConfig((options) => ({
  entry: {
    ...library,
    cli: 'src/cli/main.ts',
    worker: 'src/solvability/simulate/worker.ts',
    'rooms-worker': 'src/cli/rooms-worker.ts',
  },
  format: ['esm', 'cjs'],
  // The command and the threads are only ever started as ES modules.
  esbuildOptions(build, { format }) {
    if (format === 'cjs') build.entryPoints = library;
  },
  target: 'es2022',
  clean: true,
  define: kernelDefine(),
  // Bundling turns top-level constants into variables, which the engine cannot fold into the hot loops. This
  // inlines those of a file that has no imports; so the constants of a hot loop live in such a file.
  minifySyntax: true,
  // Drops the imports that would load a chunk only for its side effects. It has none, and users' bundlers warn of them.
  treeshake: { moduleSideEffects: false },
  // Without splitting, each CJS entry would have a RoommatesError class of its own.
  splitting: true,
  // Gives the CJS build the import.meta.url from which the worker's file is found.
  shims: true,
  onSuccess: buildPage,
  dts: options.dts !== false && { entry: library, compilerOptions: { ignoreDeprecations: '6.0' } },
}));
