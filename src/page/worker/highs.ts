import { gunzipSync } from 'fflate';

// In the worker's bundle this file stands in for the `highs` package, whose own loader would fetch a file.

type Instantiate = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => void;

/** Defined by the lines that background.ts puts before the worker's code. */
declare const embeddedHighs: {
  exports(options: { instantiateWasm: Instantiate }): Promise<unknown>;
  wasm: string;
};

export default async function loadHighs(): Promise<unknown> {
  const text = atob(embeddedHighs.wasm);
  const gzipped = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
  const compiled = await WebAssembly.compile(gunzipSync(gzipped) as Uint8Array<ArrayBuffer>);
  // The package documents a `wasmBinary` option, but its loader does not read it.
  return embeddedHighs.exports({
    instantiateWasm: (imports, done) => done(new WebAssembly.Instance(compiled, imports)),
  });
}
