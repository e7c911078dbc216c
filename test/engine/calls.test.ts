// Nothing of one call reaches another, whether a callback throws or runs the decoder again.
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, cases } from "../support/arbitrary.ts";

const { exactOptional, object, string: S } = emu;
const CALLS = {
  accepts: (decoder, input) => decoder.accepts(input),
  run: (decoder, input) => decoder.run(input).ok,
  validate: (decoder, input) => !decoder["~standard"].validate(input).issues,
};

test.each(Object.entries(CALLS))("%s knows of no missing key after a throw", (_name, call) => {
  const id = S.default(() => {
    throw new Error("no id");
  });
  const user = object({ name: exactOptional(S), id });
  expect(() => call(user, {})).toThrow("no id");
  expect(call(user, { name: undefined, id: "1" })).toBe(false);
});

test.each(Object.entries(CALLS))(
  "%s inside a callback neither sees nor ends the outer call's missing key",
  (_name, call) => {
    const inner = [];
    const again = emu.custom(() => inner.push(call(user, { name: undefined, id: "1" }), call(user, { id: "1" })) < 0);
    const user = object({ name: exactOptional(S), id: emu.oneOf(S, again, exactOptional(emu.number)) });
    expect(call(user, {})).toBe(true);
    expect(inner).toEqual([false, true]);
  },
);

test("inside a default, undefined is no missing key", () => {
  const filled = emu.defaultInput(object({ b: exactOptional(S) }), { b: undefined });
  expect(object({ a: filled }).run({}).ok).toBe(false);
  const failing = emu.defaultInput(object({ x: S.optional(), y: S }), {});
  expect(object({ a: failing.or(exactOptional(S)) }).runOrThrow({})).toEqual({});
});

/** A list of calls that does something at each one. */
const meddling = (meddle) => ({ push: meddle });

test.each([
  [
    "throws",
    (decoder, input, state) => {
      state.throws = true;
      try {
        decoder.run(input);
      } catch {}
      try {
        decoder.accepts(input);
      } catch {}
      state.throws = false;
    },
  ],
  ["runs the decoder again", (_decoder, input, state) => Object.assign(state, { other: [input] })],
])("a callback that %s changes no other result", (_name, disturb) => {
  const property = fc.property(cases({ depth: 2 }), ({ recipe, inputs }) => {
    const source = `emu.object({ a: emu.exactOptional(${recipe.source}), b: emu.string.default(spy(() => "b")) })`;
    const state = { throws: false, other: [] };
    const meddle = () => {
      if (state.throws) throw new Error("from a callback");
      for (const input of state.other.splice(0)) {
        expect([decoder.run(input), decoder.accepts(input)]).toEqual([calm.run(input), calm.accepts(input)]);
      }
    };
    const [decoder, calm] = [build({ source }, meddling(meddle)), build({ source })];
    for (const input of [undefined, ...inputs].flatMap((a) => [{ a }, { a, b: "" }, {}])) {
      for (const other of [{}, { a: undefined, b: "" }]) {
        disturb(decoder, other, state);
        expect(decoder.run(input)).toEqual(calm.run(input));
        disturb(decoder, other, state);
        expect(decoder.accepts(input)).toBe(calm.accepts(input));
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 100, includeErrorInReport: true });
});
