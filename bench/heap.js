// Prints the bytes of heap that 1,000 nested ten-field objects hold in one library. Needs --expose-gc.
const kits = {
  async emu() {
    const emu = await import("../dist/node.js");
    const [string, number, boolean] = [() => emu.string, () => emu.number, () => emu.boolean];
    return { object: emu.object, string, number, boolean, optional: (d) => d.optional(), map: (d, fn) => d.map(fn) };
  },
  async Zod() {
    const z = await import("zod");
    return { ...z, map: (schema, fn) => schema.transform(fn) };
  },
  async Valibot() {
    const v = await import("valibot");
    return { ...v, map: (schema, fn) => v.pipe(schema, v.transform(fn)) };
  },
};

const { object, string, number, boolean, optional, map } = await kits[process.argv[2]]();

/** @param {number} n */
const define = (n) =>
  object({
    [`id${n}`]: number(),
    name: string(),
    title: string(),
    active: boolean(),
    score: number(),
    rank: number(),
    note: optional(string()),
    age: optional(number()),
    size: map(string(), (text) => text.length),
    address: object({ street: string(), city: string() }),
  });

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

define(-1)["~standard"].validate({});
const before = heapUsed();
const held = Array.from({ length: 1000 }, (_, n) => define(n));
// Each is used once, so that whatever a library builds on first use counts too.
for (const schema of held) schema["~standard"].validate({});
console.log(JSON.stringify({ bytes: heapUsed() - before, count: held.length }));
