import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { DRAFTS, openApiErrors, SIDES, schemaOf, validatorOf } from "./validators.ts";

type Any = emu.Decoder<unknown>;
const string = { type: "string" };

describe("describe", () => {
  test("adds up, shows on both sides, and leaves the original alone", () => {
    const notes = { title: "Name", examples: ["a"], deprecated: true };
    const described = emu.string.describe(notes).describe("Who").check(emu.nonEmpty());
    for (const side of SIDES) {
      expect(schemaOf(described, side)).toEqual({ ...string, ...notes, description: "Who", minLength: 1 });
    }
    expect(schemaOf(emu.string)).toEqual(string);
  });

  test("leaves out examples that are not JSON", () => {
    const examples = [1n, new Date(0), undefined, () => 1, { $ref: "data" }];
    expect(schemaOf(emu.string.describe({ examples }))).toEqual({ ...string, examples: [{ $ref: "data" }] });
  });

  test("an id makes one definition for all uses, and none for the root", () => {
    const name = emu.string.describe({ id: "Name" });
    const use = { $ref: "#/$defs/Name" };
    expect(schemaOf(name)).toEqual(string);
    expect(schemaOf(emu.object({ a: name, b: name.optional().describe("Second") }))).toEqual({
      type: "object",
      properties: { a: use, b: { ...use, description: "Second" } },
      required: ["a"],
      $defs: { Name: string },
    });
  });

  test("ids that clash or need escaping still name their own schemas", async () => {
    const ids = ["A", "A", "A2", "a/b ~%\ud800", "", "__proto__"];
    const decoder = emu.tuple(...ids.map((id, index) => emu.match(index).describe({ id })));
    expect(Object.keys(schemaOf(decoder).$defs)).toEqual(["A", "A2", "A22", "a_b____", "_", "__proto__"]);
    expect(Object.values(schemaOf(decoder).$defs).map((schema) => schema.const)).toEqual([0, 1, 2, 3, 4, 5]);
    expect(await openApiErrors(emu.array(emu.nil.describe({ id: ids[3] })))).toBeUndefined();
  });
});

describe("recursion", () => {
  const treeOf = ($ref: string) => ({
    type: "object",
    properties: { kids: { type: "array", items: { $ref } } },
    required: ["kids"],
  });

  test.for([
    ["draft-2020-12", "$defs"],
    ["draft-07", "definitions"],
    ["openapi-3.0", "definitions"],
  ] as const)("in %s goes under %s, with the root inline", async ([target, section]) => {
    const tree: Any = emu.object({ kids: emu.array(emu.lazy(() => tree)) });
    const schema = treeOf(`#/${section}/Recursive`);
    expect(schemaOf(tree, "input", target)).toEqual({ ...schema, [section]: { Recursive: schema } });
    expect(await openApiErrors(tree)).toBeUndefined();
  });

  test("takes its name from an id, inside lazy or outside", () => {
    const inside: Any = emu.lazy(() => emu.object({ kids: emu.array(inside) }).describe({ id: "Tree" }));
    const outside: Any = emu.lazy(() => emu.object({ kids: emu.array(outside) })).describe({ id: "Tree" });
    const schema = treeOf("#/$defs/Tree");
    for (const tree of [inside, outside]) expect(schemaOf(tree)).toEqual({ ...schema, $defs: { Tree: schema } });
  });

  test.for(DRAFTS)("may be mutual, and be merged with itself, in %s", (draft) => {
    const user: Any = emu.object({ name: emu.string, team: emu.lazy(() => team).optional() });
    const team: Any = emu.object({ lead: user, parent: emu.lazy(() => team).nullable() });
    const accepts = validatorOf(emu.combine({ team, again: emu.at("parent", user.optional()) }), "input", draft);
    const withLead = (name: unknown) => ({ lead: { name }, parent: null });
    const inputs = ["a", 1].map((name) => ({
      ...withLead("a"),
      parent: { ...withLead("a"), name: "a", team: withLead(name) },
    }));
    expect(inputs.map((input) => accepts(input))).toEqual([true, false]);
  });

  test("does not require an output that turns out to be undefined at times", () => {
    const chain: Any = emu.object({ next: emu.lazy(() => chain).nullable() }).optional();
    expect(chain.runOrThrow({})).toEqual({});
    expect(validatorOf(chain, "output", "draft-07")({ next: {} })).toBe(true);
  });

  test("on the same value is unknown, since a validator would never end", () => {
    const left: Any = emu.oneOf(
      emu.lazy(() => left),
      emu.string,
    );
    const unwrapped: Any = emu
      .fromKey(
        "next",
        emu.lazy(() => unwrapped),
      )
      .or(emu.string);
    expect([schemaOf(left), schemaOf(unwrapped, "output")]).toEqual([{}, {}]);
    expect(validatorOf(unwrapped, "input", "draft-07")({ next: { next: 1 } })).toBe(false);
  });

  test("that has no meaning at all is unknown too", () => {
    const itself: Any = emu.lazy(() => itself);
    expect([schemaOf(itself), schemaOf(emu.object({ itself }))]).toEqual([{}, {}]);
  });

  test("that builds a new decoder at every level is described one lazy deep", () => {
    const tree = (): Any =>
      emu.object({ left: emu.lazy(() => tree()).nullable(), right: emu.lazy(() => tree()).nullable() });
    const decoder = tree();
    const accepts = validatorOf(decoder, "input", "draft-2020-12");
    const node = (left: unknown) => ({ left, right: null });
    expect([node(node(node(null))), node(node(1)), node(1)].map((input) => accepts(input))).toEqual([
      true,
      true,
      false,
    ]);
    expect(schemaOf(decoder)).toEqual(schemaOf(tree()));
  });

  test("through the very function that builds it is described in full", () => {
    const tree = (): Any => emu.object({ kids: emu.array(emu.lazy(tree)) });
    expect(schemaOf(tree()).$defs).toEqual({ Recursive: treeOf("#/$defs/Recursive") });
  });

  test("lets an exception of lazy's callback through", () => {
    expect(() => schemaOf(emu.lazy(() => JSON.parse("{")))).toThrow(SyntaxError);
  });
});

test("a default or a constant is copied, so changing the schema changes no decoder", () => {
  const decoder = emu.match([1]).default([1]);
  const schema = schemaOf(decoder);
  schema.const.push(2);
  schema.default.push(2);
  expect([decoder.runOrThrow([1]), decoder.runOrThrow(undefined)]).toEqual([[1], [1]]);
});

test("an example that contains itself does not throw", () => {
  const examples: unknown[] = [];
  examples.push(examples);
  expect(validatorOf(emu.string.describe({ examples }), "input", "draft-07")("a")).toBe(true);
});

test("an object of 5,000 keys and a union of 1,000 branches are written whole", () => {
  const names = Array.from({ length: 5000 }, (_, index) => `k${index}`);
  const some = names.slice(0, 1000);
  expect(schemaOf(emu.object(Object.fromEntries(names.map((name) => [name, emu.nil])))).required).toEqual(names);
  expect(schemaOf(emu.oneOf(...some.map((name) => emu.match(name)))).enum).toEqual(some);
  const tagged = emu.oneOf(...some.map((name) => emu.object({ type: emu.match(name) })));
  expect(schemaOf(emu.fromKey("id", emu.string).andThen(tagged)).anyOf).toHaveLength(1000);
});
