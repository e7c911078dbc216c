import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { build, cases } from "../support/arbitrary.ts";
import { chain, meter, nested, recursive } from "../support/work.ts";

test.for([1, 3])("accepts gives the verdict of run, at depth %i", (depth) => {
  const property = fc.property(cases({ depth }), fc.constantFrom(1, 2, 512), ({ recipe, inputs }, maxDepth) => {
    const decoder = build(recipe).with({ maxDepth });
    for (const input of inputs) expect(decoder.accepts(input)).toBe(decoder.run(input).ok);
  });
  fc.assert(property, { seed: depth, numRuns: 600, includeErrorInReport: true });
});

test("it builds no output that nothing reads, and no issue", () => {
  const [transform, messages] = [vi.fn(), vi.fn()];
  const rows = emu.array(emu.object({ n: emu.number.map(transform) })).with({ messages });
  expect([rows.accepts([{ n: 1 }]), rows.accepts([{ n: "1" }])]).toEqual([true, false]);
  expect([transform.mock.calls, messages.mock.calls]).toEqual([[], []]);
});

test("it keeps the limits", () => {
  const link = recursive((self) => emu.object({ next: self.nullable() }));
  expect([link.accepts(chain(500)), link.accepts(chain(600)), link.or(emu.raw).accepts(chain(600))]).toEqual([
    true,
    false,
    false,
  ]);
  expect(link.with({ maxDepth: Number.POSITIVE_INFINITY }).accepts(chain(1_000_000))).toBe(false);
  expect(emu.array(emu.raw).accepts(new Array(2 ** 32 - 1))).toBe(false);
  const { tick } = meter(100_000);
  const pair = recursive((self) => emu.object({ tick, a: self, b: self }).nullable());
  expect(pair.accepts(nested(60, null, (inner) => ({ tick: 0, a: inner, b: inner })))).toBe(true);
});

test("an async check that is due needs another method", async () => {
  const name = emu.string.checkAsync(async (text) => text !== "root" || "is taken");
  expect(() => name.accepts("ada")).toThrow(/use runAsync/);
  expect(await name.runOrThrowAsync("ada")).toBe("ada");
  await expect(name.runOrThrowAsync("root")).rejects.toThrow(emu.DecodeError);
});
