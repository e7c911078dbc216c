import { setFlagsFromString } from "node:v8";
import { createContext, runInContext, runInNewContext } from "node:vm";
import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chooseEngine, watchGeneratedCode } from "./engines.ts";

const newPoint = () => emu.object({ x: emu.number });

function repeat(times: number, action: (index: number) => unknown): void {
  for (let index = 0; index < times; index++) action(index);
}

describe("the threshold", () => {
  test("a decoder is compiled once, after the given number of runs", () => {
    chooseEngine(3);
    const generated = watchGeneratedCode();
    const point = newPoint();
    repeat(3, () => point.run({ x: 1 }));
    expect(generated).toEqual([]);
    expect(point.runOrThrow({ x: 1 })).toEqual({ x: 1 });
    expect(generated.splice(0).join()).toContain('"x"');
    repeat(10, () => point.run({ x: null }));
    expect(generated).toEqual([]);
  });

  test("the compile entry leaves a cold decoder alone and takes over a hot one", async () => {
    await import("../../src/entries/compile.ts");
    const generated = watchGeneratedCode();
    const point = newPoint();
    repeat(10, () => point.run({ x: 1 }));
    expect(generated).toEqual([]);
    repeat(10_000, () => point.run({ x: 1 }));
    expect(generated.join()).toContain('"x"');
  });

  test("a validate that was detached before compiling still works after it", () => {
    chooseEngine(2);
    const { validate } = newPoint()["~standard"];
    repeat(5, (x) => expect(validate({ x })).toEqual({ value: { x } }));
    expect(validate({})).toMatchObject({ issues: [{ path: ["x"] }] });
  });
});

describe("compile: false", () => {
  const off = { compile: false };

  test.for<[string, (point: emu.Decoder<unknown>) => (input: unknown) => unknown]>([
    ["given to run", (point) => (input) => point.run(input, off)],
    ["in libraryOptions", (point) => (input) => point["~standard"].validate(input, { libraryOptions: off })],
    ["built in", (point) => point.with(off)["~standard"].validate],
    ["built in before a method", (point) => point.with(off).nullable()["~standard"].validate],
    ["built in beside other options", (point) => (input) => point.with(off).run(input, { maxIssues: 1 })],
  ])("%s generates nothing", ([, prepare]) => {
    chooseEngine(0);
    const generated = watchGeneratedCode();
    const run = prepare(newPoint());
    repeat(3, () => expect(run({ x: 1 })).toMatchObject({ value: { x: 1 } }));
    expect(generated).toEqual([]);
  });

  test("keeps a call off code that was generated before", () => {
    chooseEngine(0);
    const traced = emu.nil.map(() => /\bemu\d+\b/.test(new Error().stack ?? ""));
    expect([traced.runOrThrow(null), traced.runOrThrow(null, off)]).toEqual([true, false]);
    const keptOff = traced.with(off);
    const standard = keptOff["~standard"];
    expect(keptOff.runOrThrow(null, { compile: true })).toBe(true);
    expect(standard.validate(null)).toEqual({ value: false });
  });
});

test("where code generation is refused, decoders keep working and it is tried only once", async () => {
  vi.resetModules();
  const fresh = await import("emu-decode");
  const { compiler } = await import("../../src/compile/hook.ts");
  (await import("../../src/compile/hook.ts")).installCompiler(compiler, 0);
  vi.stubGlobal("Function", runInContext("Function", createContext({}, { codeGeneration: { strings: false } })));
  expect(() => new Function("")).toThrow(/disallowed/);
  const attempts = watchGeneratedCode();
  repeat(3, (x) => {
    const point = fresh.object({ x: fresh.number });
    expect(point.runOrThrow({ x })).toEqual({ x });
    expect(faultsOf(point, {})).toEqual(["missing at x"]);
  });
  expect(attempts).toHaveLength(1);
});

async function survivors(references: readonly WeakRef<object>[]): Promise<number> {
  setFlagsFromString("--expose-gc");
  // A WeakRef holds its target until the current job ends.
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext("gc")();
  return references.filter((reference) => reference.deref() !== undefined).length;
}

describe("short-lived decoders", () => {
  /** Makes decoders that each hold one object, which lives as long as any part of the decoder does. */
  function tracked() {
    const references: WeakRef<object>[] = [];
    const make = () => {
      const held = {};
      references.push(new WeakRef(held));
      return emu.object({ x: emu.number.to(held) });
    };
    return { references, make };
  }

  test.for<[string, (make: () => emu.Decoder<unknown>) => emu.Decoder<unknown>]>([
    ["andThen", (make) => emu.raw.andThen(make)],
    ["andThen, behind lazy", (make) => emu.raw.andThen(() => emu.lazy(() => make()))],
    ["orElse", (make) => emu.nil.orElse(make)],
    ["assign", (make) => emu.succeed({}).assign("point", make)],
  ])("made in %s are neither compiled nor kept", async ([, around]) => {
    chooseEngine(0);
    const { references, make } = tracked();
    const decoder = around(make);
    decoder.runOrThrow({ x: 0 });
    const generated = watchGeneratedCode();
    repeat(500, (x) => decoder.runOrThrow({ x }));
    expect(generated).toEqual([]);
    expect(references).toHaveLength(501);
    expect(await survivors(references)).toBeLessThan(5);
    expect(decoder.run({ x: 0 }).ok).toBe(true);
  });

  test("are not kept once compiled", async () => {
    chooseEngine(0);
    const { references, make } = tracked();
    repeat(100, (x) => make().runOrThrow({ x }));
    expect(await survivors(references)).toBeLessThan(5);
  });

  test("a compiled decoder keeps no input", async () => {
    chooseEngine(0);
    const decoder = emu.oneOf(newPoint(), emu.array(emu.string));
    const references = [{ x: 1 }, { x: {} }, [{}]].map((input) => {
      decoder.run(input);
      return new WeakRef(input);
    });
    expect(await survivors(references)).toBe(0);
    expect(decoder.run([]).ok).toBe(true);
  });
});

test("a callback may run the compiled decoder that it belongs to", () => {
  chooseEngine(0);
  const reenters = (value: number) => value === 0 || !pair.run({ a: null, b: 0 }).ok;
  const pair: emu.Decoder<unknown> = emu.object({ a: emu.string, b: emu.number.check(reenters), c: emu.nil });
  expect(faultsOf(pair, { b: 1, c: 1 })).toEqual(["missing at a", "type at c"]);
});
