/** HiGHS as the `page` command embeds it: JSON in the element with the id `highs`. */
export interface EmbeddedHighs {
  /** The package's CommonJS loader. It fits only the WebAssembly of its own version, so the two go together. */
  loader: string;
  /** The WebAssembly, gzipped and in base64. */
  wasm: string;
  licence: string;
}
