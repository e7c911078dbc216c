// Fuzzes the parsers of the built package: node test/fuzz/run.js [seed] [seconds]
import { inspect } from "node:util";
import { Random } from "./random.js";
import { TARGETS } from "./targets.js";

const MAX_FINDINGS = 20;
const [seed = Date.now() % 2 ** 32, seconds = 60] = process.argv.slice(2).map(Number);
if (!Number.isInteger(seed) || !(seconds > 0)) {
  console.error("usage: node test/fuzz/run.js [seed] [seconds]");
  process.exit(2);
}

const random = new Random(seed);
const end = Date.now() + seconds * 1000;
const counts = new Map(Object.keys(TARGETS).map((name) => [name, 0]));
let findings = 0;

while (Date.now() < end && findings < MAX_FINDINGS) {
  for (const [name, { make, check, batch = 50 }] of Object.entries(TARGETS)) {
    for (const input of Array.from({ length: batch }, () => make(random))) {
      try {
        check(input);
      } catch (error) {
        findings++;
        console.error(`${name}: ${inspect(input)}\n${error}\n`);
      }
    }
    counts.set(name, (counts.get(name) ?? 0) + batch);
  }
}

for (const [name, count] of counts) console.log(`${name}: ${count}`);
console.log(`seed ${seed}: ${[...counts.values()].reduce((sum, count) => sum + count)} inputs, ${findings} findings`);
process.exitCode = findings > 0 ? 1 : 0;
