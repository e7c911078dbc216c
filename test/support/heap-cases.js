// Runs one large case on the built package, and prints what came of it: node heap-cases.js <entry> <case>

const [entry, name] = process.argv.slice(2);

let compiled = false;
globalThis.Function = new Proxy(Function, {
  construct(target, source) {
    compiled = true;
    return new target(...source);
  },
});

const emu = await import(new URL(`../../dist/${entry}`, import.meta.url).href);

/** More than it takes for the Node entry to compile a decoder. */
const WARM_UP_RUNS = 300;
const MILLION = 1_000_000;

let reads = 0;
const counted = (decoder) => emu.custom(() => ++reads > 0).pipe(decoder);

function recursive(define) {
  const decoder = define(emu.lazy(() => decoder));
  return decoder;
}

const arrays = recursive((self) => counted(emu.array(self)));
const brackets = (levels) => "[".repeat(levels) + "]".repeat(levels);
const copies = (count, json) => JSON.parse(`[${Array(count).fill(json)}]`);
const zeros = () => copies(MILLION, "0");

function manyKeys() {
  const object = {};
  for (let index = 0; index < 300_000; index++) object[`k${index}`] = 0;
  return object;
}

/** Each gives a decoder and its input. */
const CASES = {
  "a million bad items": () => [emu.array(counted(emu.string)), zeros()],
  "a million bad items in each branch of a union": () => [
    emu.array(counted(emu.string)).or(emu.array(counted(emu.nil))),
    zeros(),
  ],
  "a million items that each lose a branch": () => [emu.array(counted(emu.object({})).or(emu.number)), zeros()],
  "300,000 unknown keys": () => [emu.strictObject({}), manyKeys()],
  "300,000 bad entries": () => [emu.record(emu.string, counted(emu.string)), manyKeys()],
  "100,000 levels": () => [arrays, JSON.parse(brackets(100_000))],
  "100,000 levels without a limit": () => [arrays.with({ maxDepth: MILLION }), JSON.parse(brackets(100_000))],
  "a million levels of JSON text": () => [emu.json(arrays), brackets(MILLION)],
  "an object that holds itself twice": () => {
    const twice = {};
    Object.assign(twice, { a: twice, b: twice });
    return [recursive((self) => counted(emu.object({ a: self, b: self }))), twice];
  },
  "a thousand chains of 100 levels in a union that backtracks": () => [
    emu.array(recursive((next) => emu.oneOf(emu.nil, emu.object({ next, a: emu.raw }), emu.object({ next })))),
    copies(1000, `${'{"next":'.repeat(100)}null${"}".repeat(100)}`),
  ],
  "four billion holes": () => [emu.array(counted(emu.number.default(0))), new Array(2 ** 32 - 1)],
  "a hundred issues under a key of ten million characters": () => [
    emu.record(emu.string, emu.array(emu.string)).mapError("no"),
    { ["k".repeat(10 * MILLION)]: copies(200, "0") },
  ],
  "lone numbered keys in records": () => [emu.array(emu.record(emu.string, emu.raw)), copies(50_000, '{"1000":0}')],
  "lone numbered keys in loose objects that grow": () => [
    emu.array(emu.looseObject({}).assign("a", emu.succeed(1))),
    copies(50_000, '{"1000":0}'),
  ],
  "a kilobyte for each of a million items": () => [emu.array(emu.raw.map(() => Array(128).fill(0))), zeros()],
};

const [decoder, input] = CASES[name]();
for (let run = 0; run < WARM_UP_RUNS; run++) decoder.run(null);
reads = 0;

const codes = {};
try {
  decoder.runOrThrow(input);
} catch (error) {
  if (!(error instanceof emu.DecodeError)) throw error;
  for (const { code } of error.issues) codes[code] = (codes[code] ?? 0) + 1;
}
console.log(JSON.stringify({ codes, reads, compiled }));
