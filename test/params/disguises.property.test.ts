import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { Dice } from "../support/arbitrary-values.ts";
import { DISGUISES, disguisedEmu } from "../support/disguise.ts";

/** The same dice make the same decoder from `emu` and from its disguise. */
function field(e, dice: Dice, depth: number) {
  const inner = () => field(e, dice, depth - 1);
  const shape = () => ({ a: inner(), b: inner() });
  const leaves = [
    () => dice.pick([e.string, e.strToInt, e.flag, e.checkbox, e.raw]),
    () => e.match("", "x"),
    () => e.blank.or(e.strToInt),
    () => dice.pick([e.string, e.trimmed, e.asString]).pipe(dice.pick([e.match("", "x"), e.flag, e.string.nullable()])),
  ];
  const others = [
    () => inner()[dice.pick(["optional", "nullable", "nullish"])](),
    () => inner()[dice.pick(["default", "catch"])]("1"),
    () => e.defaultInput(inner(), "1"),
    () => dice.pick([e.raw, e.present, e.raw.optional(), e.raw.default("1"), e.fromKey("a", e.raw)]).pipe(inner()),
    () => dice.pick([e.object, e.strictObject, e.looseObject])(shape()),
    () => dice.pick([e.list, e.array])(inner()),
    () => e.tuple(inner(), inner()),
    () => e.record(e.string, inner()),
    () => e.object(shape()).or(e.list(inner())),
    () => e.object({ a: inner() })[dice.pick(["or", "orElse"])](e.object({ b: inner() })),
  ];
  return dice.pick(depth > 0 ? others : leaves)();
}

const NAMES = ["a", "a", "a[]", "a[0]", "a[1]", "a[a]", "a[b]", "a[a][a]", "a[a][]", "a[][a]", "a[][b]", "a[0][a]"];

async function outcome(decoder, input) {
  const { value, issues } = await decoder.runAsync(input);
  return { value, issues: issues?.map(({ code, path }) => ({ code, path })) };
}

test("a check that passes, a description, a rewording or a lazy changes nothing that params gives", async () => {
  for (let seed = 1; seed <= Number(process.env.EMU_RUNS ?? 400); seed++) {
    const [bare, disguised] = [emu, disguisedEmu(seed)].map((e) =>
      e.params(e.object({ a: field(e, new Dice(seed), seed % 4) })),
    );
    const dice = new Dice(-seed);
    for (let round = 0; round < 8; round++) {
      const query = dice.some(() => dice.pick(NAMES) + dice.pick(["", "=", "=", "=1", "=x", "=%E2%80%8B"])).join("&");
      const search = new URLSearchParams(query);
      for (const input of [query, Object.fromEntries([...search.keys()].map((name) => [name, search.getAll(name)]))]) {
        const context = `seed ${seed}: ${JSON.stringify(input)}`;
        expect(await outcome(disguised, input), context).toEqual(await outcome(bare, input));
      }
    }
  }
});

const { string, asString, trimmed } = emu;

test.each(Object.entries({ string, asString, trimmed }))("a blank reaches the match behind %s", async (_, text) => {
  for (const disguise of Object.values(DISGUISES)) {
    const decoder = emu.params(emu.object({ a: disguise(text).pipe(emu.match("", "x")) }));
    expect(await outcome(decoder, "a=")).toEqual({ value: { a: "" } });
  }
});

test("a check before a pipe gets data, and the decoder after it still sees the blanks", () => {
  const seen = [];
  const checked = emu.raw.check((value) => seen.push(value) === 1);
  const decoder = emu.params(checked.pipe(emu.object({ a: emu.string.nullable() })));
  expect(decoder.runOrThrow("a=&b[]=1")).toEqual({ a: null });
  expect(seen).toEqual([{ b: ["1"] }]);
  expect(decoder.run("a=").ok).toBe(false);
});

test("a record's own value is never taken for a node of the tree", () => {
  const value = new (class {
    kind = "blank";
  })();
  expect(emu.params(emu.fromKey("a", emu.raw)).runOrThrow({ a: value })).toBe(value);
});

test("a lazy stays unresolved while its field is not sent", () => {
  const unresolved = emu.lazy(() => expect.unreachable());
  const decoder = emu.params(emu.object({ a: emu.object({ b: emu.string, c: unresolved.optional() }) }));
  expect(decoder.runOrThrow("a[b]=1")).toEqual({ a: { b: "1" } });
});
