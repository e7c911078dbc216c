import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chain, meter, nested, recursive } from "../support/work.ts";

const LEVELS = 40;
const branch = (next, key, tag = emu.raw) => emu.object({ next, tag, [key]: emu.number });
const either = (next) => emu.oneOf(emu.nil, branch(next, "a"), branch(next, "b"));

/** Each reads `next` before it can tell that its first branch is the wrong one. */
const UNIONS = {
  "no tag": (tick) => recursive((self) => tick.pipe(either(self))),
  "a tag": (tick) =>
    recursive((self) =>
      tick.pipe(emu.oneOf(emu.nil, branch(self, "a", emu.match(1)), branch(self, "b", emu.match(2)))),
    ),
  "a tag that two branches share": (tick) =>
    recursive((self) => {
      const branches = [branch(self, "c", emu.match(1)), ...["a", "b"].map((key) => branch(self, key, emu.match(2)))];
      return tick.pipe(emu.oneOf(emu.nil, ...branches));
    }),
  orElse: (tick) => recursive((self) => tick.pipe(emu.nil.or(branch(self, "a")).orElse(() => branch(self, "b")))),
  "a lazy for each branch": (tick) => {
    const fresh = (key) =>
      branch(
        emu.lazy(() => union),
        key,
      );
    const union = tick.pipe(emu.oneOf(emu.nil, fresh("a"), fresh("b")));
    return union;
  },
  "a function that builds each level": (tick) => {
    const build = () => tick.pipe(emu.oneOf(emu.nil, branch(emu.lazy(build), "a"), branch(emu.lazy(build), "b")));
    return build();
  },
  "branches that andThen builds": (tick) => {
    const built = (key) => emu.raw.andThen(() => branch(union, key));
    const union = tick.pipe(emu.oneOf(emu.nil, built("a"), built("b")));
    return union;
  },
};

describe.each(Object.entries(UNIONS))("a recursive union with %s does linear work", (_name, define) => {
  const rest = { tag: 2, b: 1 };

  test("on valid input", () => {
    const input = chain(LEVELS, null, rest);
    expect(define(meter(6 * LEVELS).tick).runOrThrow(input)).toEqual(input);
  });

  test("on a bad leaf", () => {
    expect(faultsOf(define(meter(6 * LEVELS).tick), chain(LEVELS, 1, rest))).toEqual([
      expect.stringMatching(`^(union|type) at next(\\.next){${LEVELS - 1}}$`),
    ]);
  });
});

// These escapes keep the text from doubling at each level.
const escaped = (text) => text.replaceAll("\\", "\\u005c").replaceAll('"', "\\u0022");
const nestedJson = nested(LEVELS, "null", (inner) => `{"next":"${escaped(inner)}","tag":2,"b":1}`);

test("a recursive union does linear work through json", () => {
  const { tick } = meter(6 * LEVELS);
  expect(recursive((self) => emu.json(tick.pipe(either(self)))).run(nestedJson).ok).toBe(true);
});

test("a recursive union does linear work when each branch parses the JSON for itself", () => {
  const { tick } = meter(6 * LEVELS);
  const decoder = recursive((self) => tick.pipe(either(emu.json(self))));
  expect(emu.json(decoder).run(nestedJson).ok).toBe(true);
});

test("a recursive union does linear work on the parts of one string", () => {
  const { tick } = meter(20_000);
  const decoder = recursive((self) => {
    const rest = emu.string.map((text) => text.slice(1)).pipe(self);
    return tick.pipe(emu.oneOf(emu.blank, rest.pipe(emu.nil), rest));
  });
  expect(decoder.run("a".repeat(LEVELS)).ok).toBe(true);
});

test("a recursive union that is built anew at each level ends in too_deep, not in endless work", () => {
  const { tick } = meter(100_000);
  const afresh = (key) =>
    branch(
      emu.lazy(() => build()),
      key,
    );
  const build = () => tick.pipe(emu.oneOf(emu.nil, afresh("a"), afresh("b")));
  expect(build().run(chain(5, null, { tag: 2, b: 1 })).ok).toBe(true);
  expect(build().run(chain(LEVELS, null, { tag: 2, b: 1 })).issues).toMatchObject([{ code: "too_deep" }]);
});

test("a function that builds each level is not kept once for each path that an input took", () => {
  let built = 0;
  const tree = () => {
    built++;
    return emu.object({ left: emu.lazy(tree).optional(), right: emu.lazy(tree).optional() });
  };
  expect(tree().run(nested(8, {}, (inner) => ({ left: inner, right: structuredClone(inner) }))).ok).toBe(true);
  expect(built).toBeLessThanOrEqual(3);
});

describe("work stays in proportion", () => {
  const BUDGET = 20_000;

  test("when one key is read twice at each level", () => {
    const { tick } = meter(BUDGET);
    const paths = recursive((self) => {
      const next = emu.fromKey("next", self);
      return tick.pipe(emu.nil.to(1).or(emu.mapN(next, next, (a, b) => a + b)));
    });
    expect(paths.runOrThrow(chain(LEVELS))).toBe(2 ** LEVELS);
    expect(faultsOf(paths, chain(LEVELS, 1))).toHaveLength(1);
  });

  const sum = (tick) =>
    recursive((self) => tick.pipe(emu.number.or(emu.array(self).map((parts) => parts.reduce((a, b) => a + b, 0)))));

  test.each([
    ["twice", (inner) => [inner, inner]],
    ["twice, between numbers", (inner) => [0, inner, 0, inner]],
    ["twice, before numbers", (inner) => [inner, 0, inner, 0]],
    ["twice, among fresh arrays", (inner) => [[], inner, [0], inner]],
  ])("when each level holds the next %s", (_name, wrap) => {
    expect(sum(meter(BUDGET).tick).runOrThrow(nested(LEVELS, [1, 0], wrap))).toBe(2 ** LEVELS);
    expect(faultsOf(sum(meter(BUDGET).tick), nested(LEVELS, ["x"], wrap))).toHaveLength(101);
  });

  test("to a tree, whose every value is decoded once", () => {
    const counter = meter(BUDGET);
    const tree = JSON.parse(JSON.stringify(nested(10, 1, (inner) => [inner, inner])));
    expect(sum(counter.tick).runOrThrow(tree)).toBe(2 ** 10);
    expect(counter.count).toBe(2 ** 11 - 1);
  });
});
