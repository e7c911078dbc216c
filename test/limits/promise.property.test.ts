import { inspect, isDeepStrictEqual } from "node:util";
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, cases, recipes } from "../support/arbitrary.ts";

const SETTINGS = { seed: 6, numRuns: 250 };

function forEachCase(check: (decoder: emu.Decoder<unknown>, input: unknown) => void): void {
  const property = fc.property(cases(), ({ recipe, inputs }) => {
    const decoder = build(recipe);
    for (const input of inputs) check(decoder, input);
  });
  fc.assert(property, SETTINGS);
}

function deepFreeze(value: unknown): unknown {
  if (typeof value !== "object" || value === null || value instanceof File) return value;
  for (const part of Object.values(value)) deepFreeze(part);
  return Object.freeze(value);
}

function expectWellFormed(result: emu.Result<unknown>): void {
  expect(Object.keys(result)).toEqual(["ok", result.ok ? "value" : "issues"]);
  if (result.ok) return;
  const { issues } = result;
  expect(issues.length).toBeGreaterThan(0);
  expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
  expect(new Set(issues.map((issue) => JSON.stringify(issue))).size).toBe(issues.length);
  for (const { code, message, path } of issues) {
    expect([typeof code, typeof message, message === ""]).toEqual(["string", "string", false]);
    expect(path.filter((step) => typeof step !== "string" && typeof step !== "number")).toEqual([]);
  }
}

test("input is never changed, and decodes alike when it is deeply frozen", () => {
  const snapshot = (value: unknown) => inspect(value, { depth: null });
  forEachCase((decoder, input) => {
    const before = snapshot(input);
    const result = decoder.run(input);
    expect(snapshot(input)).toBe(before);
    expect(isDeepStrictEqual(decoder.run(deepFreeze(input)), result)).toBe(true);
  });
});

test("issues are plain JSON, never empty and never repeated", () => {
  forEachCase((decoder, input) => expectWellFormed(decoder.run(input)));
});

test("the issue cap changes no verdict and no output", () => {
  forEachCase((decoder, input) => {
    const full = decoder.run(input, { maxIssues: Number.POSITIVE_INFINITY });
    for (const maxIssues of [0, 1, 2]) {
      const capped = decoder.run(input, { maxIssues });
      expect(capped.ok).toBe(full.ok);
      if (capped.ok) expect(isDeepStrictEqual(capped, full)).toBe(true);
      else expect(capped.issues.length).toBeLessThanOrEqual(maxIssues + 1);
    }
  });
});

const cycle: unknown[] = [];
cycle.push(cycle, { a: cycle });

const ODDITIES = [
  ...[Symbol("s"), Symbol.iterator, Math.abs, class {}, cycle, new Error("e"), /a/, Promise.resolve(), new WeakMap()],
  ...[Object.prototype, Array.prototype, Math, [].values(), new ArrayBuffer(1), new Blob([]), new File([], "")],
  ...[new URL("https://example.org"), new URLSearchParams("a=1"), new FormData(), new Headers(), emu.string],
  ...[{ toString: 1, valueOf: 1 }, { constructor: null }, { length: 1e9 }, { [Symbol.toStringTag]: "Map" }],
  ...[{ [Symbol.toStringTag]: "Date" }, { [Symbol.toStringTag]: "File" }, { [Symbol.toStringTag]: "FormData" }],
];

const anything = fc.anything({
  maxDepth: 2,
  maxKeys: 3,
  key: fc.constantFrom("a", "b", "c", "type", "0", "__proto__", "constructor", "length"),
  values: [fc.constantFrom(...ODDITIES), fc.jsonValue({ maxDepth: 0 }), fc.double(), fc.string({ unit: "binary" })],
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
});

function expectResult(decoder: emu.Decoder<unknown>, input: unknown): void {
  const result = decoder.run(input);
  expectWellFormed(result);
  if (!result.ok) expect(emu.explain(result.issues, input)).toMatch(/^Error at /);
}

test("any value at all gives a result from any decoder", () => {
  const property = fc.property(recipes({ depth: 2 }), fc.array(anything, { minLength: 10 }), (recipe, inputs) => {
    const decoder = build(recipe);
    for (const input of inputs) expectResult(decoder, input);
  });
  fc.assert(property, SETTINGS);
});

test("each odd value gives a result from each building block", () => {
  const ready = Object.values(emu).filter((value) => "~standard" in Object(value));
  const containers = [emu.array, emu.tuple, emu.list, emu.json, emu.params].map((wrap) => wrap(emu.nil));
  const keyed = [emu.record(emu.raw, emu.nil), emu.mapOf(emu.raw, emu.nil), emu.strictObject({}), emu.match({}, [])];
  const checked = emu.raw.check(
    emu.min(1),
    emu.multipleOf(2),
    emu.maxLength(1),
    emu.email(),
    emu.maxSize(1),
    emu.mimeType("a/b"),
  );
  expect(ready.length).toBeGreaterThan(15);
  for (const decoder of [...ready, ...containers, ...keyed, checked]) {
    for (const input of [...ODDITIES, Object(1), Object("a"), Object(1n)]) expectResult(decoder, input);
  }
});
