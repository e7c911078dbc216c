import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { recursions } from "../support/recursions.ts";
import { chain, nested } from "../support/work.ts";

const SCRIPT = fileURLToPath(new URL("../support/heap-cases.js", import.meta.url));

/** Runs one case in a process that dies if its heap outgrows 96 MB. */
async function runCase(entry: string, name: string): Promise<unknown> {
  const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=96", SCRIPT, entry, name]);
  return JSON.parse(stdout);
}

const capped = (code: string) => ({ [code]: 100, too_many_issues: 1 });

describe.each([
  ["interpreter", "index.js", false],
  ["compiler", "node.js", true],
])("in a small heap, the %s takes", (_engine, entry, compiled) => {
  test.each([
    ["a million bad items", { codes: capped("type"), reads: 101 }],
    ["a million bad items in each branch of a union", { codes: capped("type"), reads: 202 }],
    ["a million items that each lose a branch", { codes: {}, reads: 1_000_000 }],
    ["300,000 unknown keys", { codes: capped("unknown_key") }],
    ["300,000 bad entries", { codes: capped("type"), reads: 101 }],
    ["100,000 levels", { codes: { too_deep: 1 }, reads: 513 }],
    ["100,000 levels without a limit", { codes: { too_deep: 1 } }],
    ["a million levels of JSON text", { codes: { too_deep: 1 } }],
    ["an object that holds itself twice", { codes: { too_deep: 1 }, reads: 513 }],
    ["a thousand chains of 100 levels in a union that backtracks", { codes: {} }],
    ["four billion holes", { codes: capped("missing"), reads: 65_536 }],
    ["a hundred issues under a key of ten million characters", { codes: capped("type") }],
    ["lone numbered keys in records", { codes: {} }],
    ["lone numbered keys in loose objects that grow", { codes: {} }],
  ])("%s", async (name, outcome) => {
    expect(await runCase(entry, name)).toEqual({ reads: expect.any(Number), ...outcome, compiled });
  });
});

test("the heap is small enough to end a process that wastes it", async () => {
  await expect(runCase("index.js", "a kilobyte for each of a million items")).rejects.toThrow(/heap/);
});

// Loaded past Vite, whose export getters swallow an overflow and give `undefined`.
const emu = createRequire(import.meta.url)("../../dist/node.cjs");

const METHODS = {
  map: (decoder) => decoder.map((value) => value),
  tryMap: (decoder) => decoder.tryMap((value) => value),
  check: (decoder) => decoder.check(() => true),
  mapError: (decoder) => decoder.mapError("no"),
  pipe: (decoder) => emu.raw.pipe(decoder),
  or: (decoder) => decoder.nullable().or(emu.boolean),
  assign: (decoder) => decoder.assign("a", emu.succeed(1)),
  andThen: (decoder) => emu.raw.andThen(() => decoder),
};

// Where the stack ends differs between engines and runs, so these tests sweep across that point.
describe.each([
  ["interpreter", false],
  ["compiler", true],
])("at the end of the stack, the %s", (_engine, compile) => {
  const abyss = chain(100_000);
  const loop = {};
  loop.next = loop;

  async function codesOf(decoder, input: unknown, maxDepth?: number): Promise<string> {
    for (let run = 0; run < 300; run++) decoder.run(null, { compile });
    const { issues } = await decoder.runAsync(input, { compile, maxDepth });
    return issues.map(({ code }) => code).join();
  }

  test.each(Object.entries(recursions(emu)))("gives too_deep through %s, whatever maxDepth", async (_name, define) => {
    const decoder = define(() => decoder);
    for (const maxDepth of [undefined, 1e6, Number.POSITIVE_INFINITY]) {
      for (const input of [abyss, loop]) expect(await codesOf(decoder, input, maxDepth)).toBe("too_deep");
    }
    expect(decoder.run(chain(3), { compile }).ok).toBe(true);
  });

  test.each(Object.entries(METHODS))("gives one issue with a long chain of %s at each level", async (_name, method) => {
    for (const calls of [2, 5, 10, 20, 200]) {
      const decoder = nested(calls, emu.object({ next: emu.lazy(() => decoder) }), method);
      expect(await codesOf(decoder, chain(100, 1))).toMatch(/^(type|union|too_deep)$/);
      expect(await codesOf(decoder, chain(400, 1))).toMatch(/^(type|union|too_deep)$/);
      expect(await codesOf(decoder, abyss)).toBe("too_deep");
    }
  });

  test.each([1000, 2000, 3000, 5000, 8000, 12_000])("reports a failure %i levels down", async (levels) => {
    const arrays = emu.array(emu.lazy(() => arrays));
    const twin = emu.array(emu.lazy(() => twin));
    const waiting = emu.number.checkAsync(async () => false).or(emu.array(emu.lazy(() => waiting)).mapError("no"));
    const deep = nested(levels, 1, (inner) => [inner]);
    for (const decoder of [arrays, arrays.orElse(() => arrays), emu.mapN(arrays, twin, String), waiting]) {
      expect(await codesOf(decoder, deep, Number.POSITIVE_INFINITY)).toMatch(/^(type|custom|too_deep)$/);
    }
  });
});
