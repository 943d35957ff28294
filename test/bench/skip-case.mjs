// Measures the skip sampler of one build, in a process of its own: node skip-case.mjs DIST JSON. It prints JSON.
import { pathToFileURL } from 'node:url';

const { solveRandomInstance } = await import(pathToFileURL(`${process.argv[2]}/index.js`));
const { n, samples, maxBytes = Infinity } = JSON.parse(process.argv[3]);
const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

// At small n the process itself hides the sampler's memory, so its arrays are counted too, before there is garbage.
let arrays;
if (n <= 2 ** 15) {
  const before = process.memoryUsage().arrayBuffers;
  const onPhase = () => (arrays ??= (process.memoryUsage().arrayBuffers - before) / 2 ** 20);
  solveRandomInstance(n, { seed: 0, hooks: { onPhase } });
}
for (let seed = 0; seed < 10; seed++) solveRandomInstance(1000, { seed });
const idle = peakMegabytes();
let peak;
let proposals = 0;
const began = performance.now();
for (let seed = 1; seed <= samples; seed++) {
  proposals += solveRandomInstance(n, { seed, maxBytes }).stats.proposals;
  // Later samples overlap with the garbage of earlier ones.
  peak ??= peakMegabytes();
}
const seconds = (performance.now() - began) / 1000 / samples;
console.log(
  JSON.stringify({ seconds, peak, megabytes: arrays ?? peak - idle, proposals: proposals / samples / n }),
);
