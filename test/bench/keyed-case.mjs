// Measures the keyed source in a process of its own: node keyed-case.mjs simd|plain JSON. It prints JSON.
import { keyedRandomSource, solveRoommates } from '../../dist/index.js';

const { n, samples, warmUps = 0 } = JSON.parse(process.argv[3]);
if (process.argv[2] === 'plain') delete globalThis.WebAssembly;

let began;
for (let seed = -warmUps; seed < samples; seed++) {
  if (seed === 0) began = performance.now();
  solveRoommates(keyedRandomSource(n, { seed }));
}
const seconds = (performance.now() - began) / 1000 / samples;
console.log(JSON.stringify({ seconds, peak: process.resourceUsage().maxRSS / 1024 }));
