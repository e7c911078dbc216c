// The memo is an optimization, so a naive reference without one must give the same verdicts and values.
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { chain, recursive } from "../support/work.ts";

/** Each recursive step is a run of its own, which remembers nothing. */
function naive(define) {
  const self = emu.custom((input) => {
    const result = decoder.run(input);
    return result.ok && emu.ok(result.value);
  });
  const decoder = define(self);
  return decoder;
}

/** Changes the top of an output and the level under it. */
function scale(value) {
  for (const holder of [value, value?.next]) if (holder) holder.n *= 10;
  return value;
}

const STEPS = {
  plain: (self) => self,
  map: (self) => self.map(scale),
  tryMap: (self) => self.tryMap(scale),
  check: (self) => self.check((value) => scale(value) !== 0),
  pipe: (self) => self.pipe(emu.custom((value) => emu.ok(scale(value)))),
  mapN: (self) => emu.mapN(self, scale),
  both: (self) => emu.mapN(self.map(scale), self, (_, second) => second),
  andThen: (self) => self.andThen((value) => emu.succeed(scale(value)?.n > 50 ? null : value)),
};

const branch = fc.record({
  step: fc.constantFrom(...Object.keys(STEPS)),
  needs: fc.constantFrom("a", "b", "n"),
  rule: fc.boolean(),
});
const link = fc.record({ n: fc.nat(9), a: fc.constant(1), b: fc.constant(1) }, { requiredKeys: ["n"] });

test("a recursive union whose callbacks change their argument", () => {
  const property = fc.property(
    fc.array(branch, { minLength: 2, maxLength: 3 }),
    fc.array(fc.array(link, { maxLength: 2 }), { minLength: 1, maxLength: 40 }),
    (branches, rows) => {
      const define = (self) =>
        emu.oneOf(
          emu.nil,
          ...branches.map(({ step, needs, rule }) => {
            const shape = emu.object({ next: STEPS[step](self), n: emu.number, [needs]: emu.number });
            return rule ? shape.rule(["next"], ({ next }) => scale(next) !== 0) : shape;
          }),
        );
      const input = rows.map((links) => links.reduce((next, fields) => ({ ...fields, next }), null));
      const [got, wanted] = [recursive(define), naive(define)].map((row) =>
        emu.array(row.or(emu.succeed("bad"))).run(input),
      );
      expect(got).toEqual(wanted);
    },
  );
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("what a losing branch changed does not reach the winner", () => {
  const price = emu.lazy(() => emu.object({ n: emu.number }));
  const row = emu.oneOf(emu.object({ p: price.map(scale), cents: emu.boolean }), emu.object({ p: price }));
  const input = [{ p: { n: 1 } }, { p: { n: 1 } }];
  expect(emu.array(row).runOrThrow(input)).toEqual(input);
});

test("a long list of flat rows is not too deep", () => {
  const row = emu.string.andThen(() => emu.json(emu.raw.andThen(() => emu.object({ n: emu.number })))).or(emu.raw);
  const rows = ['{"n":"bad"}', ...new Array(12_000).fill('{"n":1}')];
  expect(emu.array(row).runOrThrow(rows).at(-1)).toEqual({ n: 1 });
});

test("a wide object passes 500 levels deep, hot or cold", () => {
  const fields = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`f${index}`, emu.strToInt.optional()]));
  const wide = recursive((self) => emu.object({ ...fields, next: self.nullable() }));
  for (let runs = 0; runs < 20; runs++) expect(wide.run(chain(500)).ok).toBe(true);
});
