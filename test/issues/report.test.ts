import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const all = (...decoders: emu.Decoder<unknown>[]) => emu.mapN(...decoders, () => null);

describe("order", () => {
  test("is that of the declaration, not of the input", () => {
    const decoder = emu.object({ z: emu.string, a: emu.array(emu.object({ n: emu.number })), m: emu.nil });
    expect(faultsOf(decoder, { m: 1, a: [{}, { n: 1 }, { n: "" }], z: 1 })).toEqual([
      "type at z",
      "missing at a.0.n",
      "type at a.2.n",
      "type at m",
    ]);
  });

  test.each([2, 8, 9, 10, 50])("holds for %i siblings", (length) => {
    const input = Array.from({ length }, (_, index) => index);
    expect(faultsOf(emu.array(emu.string), input)).toEqual(input.map((index) => `type at ${index}`));
  });
});

describe("duplicates", () => {
  test("of a whole decoder are reported once", () => {
    const three = all(...["a", "b", "c"].map((key) => emu.fromKey(key, emu.string)));
    expect(faultsOf(three, null)).toEqual(["type"]);
  });

  test("are found among other issues, and keep the first place", () => {
    const decoder = all(emu.object({ a: emu.string, b: emu.string }), emu.object({ c: emu.string, a: emu.string }));
    expect(faultsOf(decoder, {})).toEqual(["missing at a", "missing at b", "missing at c"]);
  });

  test("are found under a shared parent", () => {
    expect(faultsOf(all(emu.at("a", "x", emu.string), emu.at("a", "y", emu.string)), {})).toEqual(["missing at a"]);
  });

  test("are found after rewording", () => {
    const decoder = emu.string.check(
      () => "one",
      () => "two",
    );
    expect(messagesOf(decoder, "")).toEqual(["one", "two"]);
    expect(messagesOf(decoder.mapError("same"), "")).toEqual(["same"]);
  });

  test("do not use up the cap", () => {
    const [a, b] = [emu.fromKey("a", emu.string), emu.fromKey("b", emu.string)];
    expect(faultsOf(all(a, a, b, a, b, b), {}, { maxIssues: 2 })).toEqual(["missing at a", "missing at b"]);
    const refusals = all(emu.fail("x"), emu.fail("y"), emu.fail("x"), emu.fail("y"));
    expect(messagesOf(refusals, 1, { maxIssues: 2 })).toEqual(["x", "y"]);
  });

  test("must be exact", () => {
    const no = emu.fail("no");
    expect(faultsOf(all(emu.fromKey("a", no), emu.fromKey("b", no), no), { a: 1, b: 1 })).toEqual([
      "custom at a",
      "custom at b",
      "custom",
    ]);
    expect(messagesOf(all(no.mapError("one"), no.mapError("two"), no), 1)).toEqual(["one", "two", "no"]);
    expect(faultsOf(all(emu.fromKey("a", emu.string), emu.fromKey("a", emu.nil)), { a: 1 })).toHaveLength(2);
    const [ac, bc] = [emu.object({ a: no, c: no }), emu.object({ b: no, c: no })];
    expect(faultsOf(all(ac, bc), {})).toEqual(["missing at a", "missing at c", "missing at b"]);
  });

  test("are not assumed of failures that differ only further down or further back", () => {
    const no = emu.fail("no");
    const input = { p: { a: 1, b: 1, c: 1 } };
    const under = (...decoders: emu.Decoder<unknown>[]) => all(...decoders.map((inner) => emu.fromKey("p", inner)));
    const [a, b] = [emu.fromKey("a", no), emu.fromKey("b", no)];
    expect(faultsOf(under(a, b), input)).toEqual(["custom at p.a", "custom at p.b"]);
    expect(faultsOf(under(no, a, no.mapError("other")), input)).toEqual([
      "custom at p",
      "custom at p.a",
      "custom at p",
    ]);
    expect(faultsOf(under(b, emu.object({ a: no, b: no })), input)).toEqual(["custom at p.b", "custom at p.a"]);
    expect(faultsOf(under(emu.object({ a: no, c: no }), emu.object({ b: no, c: no })), input)).toHaveLength(3);
  });

  test("tell the index 0 from the key '0'", () => {
    const decoder = emu.mapOf(emu.raw, emu.string).mapError("no");
    const input = new Map().set(0, 1).set("0", 1);
    expect(issuesOf(decoder, input).map(({ path }) => path)).toEqual([[0], ["0"]]);
  });
});

describe("an issue", () => {
  test.each(
    Object.entries({
      type: emu.number,
      match: emu.match("a", "b"),
      union: emu.nil.or(emu.match("a")),
      format: emu.strToInt,
      pattern: emu.regexp(/^\d$/),
      json: emu.json(emu.raw),
      tryMap: emu.string.tryMap(BigInt),
      tag: emu.string
        .map((t) => ({ t }))
        .pipe(emu.oneOf(emu.object({ t: emu.match(1) }), emu.object({ t: emu.match(2) }))),
    }),
  )("from %s holds no input value", (_name, decoder) => {
    expect(JSON.stringify(issuesOf(decoder, "my-secret"))).not.toContain("secret");
  });

  test("belongs to its caller, who may change it", () => {
    const decoder = all(emu.match("a"), emu.nil.or(emu.match("b")), emu.string, emu.fail("no"));
    const issues = issuesOf(decoder, 1);
    const pristine = structuredClone(issues);
    for (const issue of issues) {
      issue.message = "changed";
      for (const fact of Object.values(issue)) if (Array.isArray(fact)) fact.push("changed");
    }
    expect(issues.map(({ path }) => path.length)).toEqual([1, 1, 1, 1]);
    expect(issuesOf(decoder, 1)).toEqual(pristine);
  });

  test("has its path in the input's keys", () => {
    const decoder = emu.combine({ city: emu.at("ship_to", 0, "town", emu.string) });
    expect(issuesOf(decoder, { ship_to: [{ town: 1 }] })[0].path).toEqual(["ship_to", 0, "town"]);
  });
});
