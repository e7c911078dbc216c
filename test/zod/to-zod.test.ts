import { extendZodWithOpenApi } from "@asteasolutions/zod-to-openapi";
import Ajv from "ajv/dist/2020.js";
import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import { messages } from "emu-decode/locales/de";
import { toZod } from "emu-decode/zod";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { build, cases, recipes } from "../support/arbitrary.ts";
import { fieldsOf, objectOf, withMethod } from "../support/arbitrary-composites.ts";
import { Dice, damaged, isRecord } from "../support/arbitrary-values.ts";

extendZodWithOpenApi(z);
const { object, string: S, strToInt: I } = emu;
const SETTINGS = { seed: 8, numRuns: 150, includeErrorInReport: true };

const brief = ({ path, message }) => ({ path, message });
const ofEmu = (result) => (result.ok ? { value: result.value } : { issues: result.issues.map(brief) });
const ofZod = (result) => (result.success ? { value: result.data } : { issues: result.error.issues.map(brief) });
const same = (value) => value;

/** Each method with the decoder that means the same. An input of `undefined` is Zod's to judge under some. */
const METHODS = {
  none: [same, same],
  describe: [(schema) => schema.describe("Words"), same],
  meta: [(schema) => schema.meta({ title: "Title" }), same],
  openapi: [(schema) => schema.openapi("Name", { example: 1 }), same],
  clone: [(schema) => schema.clone(), same],
  brand: [(schema) => schema.brand(), same],
  compile: [(schema) => z.compile?.(schema) ?? schema, same],
  "compile around it": [(schema) => z.compile?.(z.array(schema)) ?? z.array(schema), emu.array, (input) => [input]],
  refine: [(schema) => schema.refine((value) => value !== 1, "one"), (d) => d.check((value) => value !== 1 || "one")],
  superRefine: [(schema) => schema.superRefine((_, { addIssue }) => addIssue("no")), (d) => d.check(() => "no")],
  overwrite: [(schema) => schema.overwrite(() => 7), (d) => d.to(7)],
  transform: [(schema) => schema.transform((value) => [value]), (d) => d.map((value) => [value])],
  pipe: [(schema) => schema.pipe(z.unknown()), same],
  array: [(schema) => schema.array(), emu.array, (input) => [input]],
  optional: [(schema) => schema.optional(), same, (input) => input ?? null],
  prefault: [(schema) => schema.prefault(null), (d) => emu.defaultInput(d, null)],
  nullable: [(schema) => schema.nullable(), (d) => d.nullable()],
  default: [(schema) => schema.default(7), (d) => d.default(7)],
  catch: [(schema) => schema.catch(7), (d) => d.catch(7)],
  "a key": [(schema) => z.object({ k: schema }), (k) => object({ k }), (k) => ({ k })],
};

test.each(Object.entries(METHODS))(
  "the verdict, the value and the issues are the decoder's after %s",
  (name, [method, twin, wrap = same]) => {
    const property = fc.property(cases({ depth: 2 }), ({ recipe, inputs }) => {
      // A message may be made of the path, which starts at the decoder's own root.
      const source = recipe.source.replaceAll('mapError(spy((issue) => issue.path.join() + "!"))', "brand()");
      const calls = [[], []];
      const [mine, theirs] = calls.map((each) => build({ source }, each).with({ maxIssues: 100, maxDepth: 20 }));
      const [schema, decoder] = [method(toZod(mine)), twin(theirs).with({ maxDepth: 20 })];
      for (const input of inputs.map(wrap)) {
        const expected = decoder.run(input);
        if (expected.issues?.some(({ code }) => code === "too_deep")) return;
        expect(ofZod(schema.safeParse(input))).toEqual(ofEmu(expected));
      }
      // Compiled code of Zod's own runs a schema again to word its issues.
      if (name !== "compile around it") expect(calls[0].length).toBeLessThanOrEqual(calls[1].length);
    });
    fc.assert(property, { ...SETTINGS, numRuns: name === "none" ? 500 : 60 });
  },
);

describe("the methods of an object keep the decoder and their own meaning", () => {
  const verdictOf = ({ value, issues }) => (issues ? "refused" : value);
  const extra = [{ n: z.number().optional() }, { n: emu.number.optional() }];
  const OBJECT_METHODS = {
    extend: [(schema) => schema.extend(extra[0]), (o) => emu.extend(o, extra[1])],
    safeExtend: [(schema) => schema.safeExtend(extra[0]), (o) => emu.extend(o, extra[1])],
    merge: [(schema) => schema.merge(z.object(extra[0])), (o) => object(emu.extend(o, extra[1]))],
    strict: [(schema) => schema.strict(), emu.strictObject],
    loose: [(schema) => schema.loose(), emu.looseObject],
    strip: [(schema) => schema.strip(), object],
    catchall: [(schema) => schema.catchall(z.number()), (o) => emu.looseObject(o, emu.number)],
    pick: [(schema) => schema.strip().pick({ first: true }), (o) => emu.pick(object(o), "first")],
    "extend, described": [
      (schema) => schema.describe("A").extend(extra[0]).openapi("B"),
      (o) => emu.extend(o, extra[1]),
    ],
  };

  test.each(Object.entries(OBJECT_METHODS))("%s", (_name, [method, twin]) => {
    const first = ["first", { source: "emu.strToInt", sample: (dice) => dice.pick(["1", "2"]) }];
    const ruled = fc
      .tuple(fieldsOf(recipes({ depth: 1 })), fc.constantFrom("object", "strictObject", "looseObject"))
      .map(([fields, maker]) => objectOf([first, ...fields.filter(([key]) => !(key in {}))], maker))
      .map((recipe) => withMethod(recipe, 'rule(["first"], ({ first }) => first === 1)'));
    const verdicts = new Set();
    const property = fc.property(ruled, fc.integer(), (recipe, seed) => {
      const [dice, decoder] = [new Dice(seed), build(recipe)];
      const schema = method(toZod(decoder));
      for (const more of [{}, { n: 1 }, { n: "x" }, { other: 1 }, { other: "x" }]) {
        const fit = { ...recipe.sample(dice), ...more };
        for (const input of [fit, damaged(fit, dice)]) {
          // Zod also takes inherited keys for an object's own, and drops this one.
          if (isRecord(input) && Object.hasOwn(input, "__proto__")) continue;
          const expected = verdictOf(ofEmu(twin(decoder).run(input)));
          expect(verdictOf(ofZod(schema.safeParse(input))), recipe.source).toEqual(expected);
          verdicts.add(expected === "refused");
        }
      }
    });
    fc.assert(property, { ...SETTINGS, numRuns: 60 });
    expect(verdicts.size).toBe(2);
  });

  const span = toZod(object({ from: I, to: I, note: S.optional() }).rule(["from", "to"], ({ from, to }) => from < to));

  test("or throw, where a rule would be lost", () => {
    const changes = [
      () => span.omit({ to: true }),
      () => span.pick({ from: true }),
      () => span.partial(),
      () => span.required(),
      () => span.extend({ to: z.string() }),
      () => span.merge(z.object({ to: z.string() })),
    ];
    for (const change of changes) expect(change).toThrow(/^emu: a rule reads "(to|from)"/);
  });

  test("partial, required and omit change the other keys", () => {
    const paths = (schema, input) => schema.safeParse(input).error?.issues.map(({ path }) => path.join());
    expect(paths(span.required({ note: true }), { from: "2", to: "1" })).toEqual(["to", "note"]);
    expect(span.omit({ note: true }).parse({ from: "1", to: "2", note: 3 })).toEqual({ from: 1, to: 2 });
    const patch = toZod(object({ id: I, name: S })).partial();
    expect([patch.parse({ id: "1" }), paths(patch, { id: "x" })]).toEqual([{ id: 1 }, ["id"]]);
    expect(span.keyof().options).toEqual(["from", "to", "note"]);
  });

  test("a Zod object that merges one keeps its keys", () => {
    const both = z.object({ n: z.number() }).extend(toZod(object({ id: I })).shape);
    expect([both.parse({ n: 1, id: "2" }), both.safeParse({ n: 1 }).success]).toEqual([{ n: 1, id: 2 }, false]);
  });
});

test("unions, intersections and records of Zod's run the decoder", () => {
  const [dot, box] = [object({ kind: emu.match("dot") }), object({ kind: emu.match("box"), size: I })];
  const moved = emu.combine({ kind: emu.fromKey("kind", emu.match("far")), by: emu.fromKey("x", I) });
  const shape = z.discriminatedUnion("kind", [toZod(dot), toZod(box), toZod(moved)]);
  expect([shape.parse({ kind: "box", size: "2" }).size, shape.parse({ kind: "far", x: "3" }).by]).toEqual([2, 3]);
  expect(shape.safeParse({ kind: "box", size: "x" }).success).toBe(false);
  expect(toZod(I).or(z.null()).parse("1")).toBe(1);
  expect(
    toZod(box)
      .and(z.object({ n: z.number() }))
      .parse({ kind: "box", size: "2", n: 1 }),
  ).toEqual({ kind: "box", size: 2, n: 1 });
  expect(z.record(toZod(emu.match("a").check(() => false)), z.number()).safeParse({ a: 1 }).success).toBe(false);
});

test("a missing key of a Zod object is judged by its decoder", () => {
  const run = (decoder) => ofZod(z.object({ a: toZod(decoder) }).safeParse({}));
  expect([run(S.optional()), run(I.default(1)), run(emu.list(S))]).toStrictEqual([
    { value: {} },
    { value: { a: 1 } },
    { value: { a: [] } },
  ]);
  for (const decoder of [S, S.optional().check((text) => text !== undefined)])
    expect(run(decoder).issues[0].path).toEqual(["a"]);
});

test("what cannot be kept throws", () => {
  expect(() => z.encode(toZod(I), 1)).toThrow("use toZod(reverse(d))");
  const renamed = toZod(emu.combine({ a: emu.fromKey("b", S) }));
  expect(() => renamed.clone({ ...renamed.def, in: z.unknown() })).toThrow("cannot rewrite the inside");
  if (z.deepPartial) expect(() => z.deepPartial(renamed)).toThrow("cannot rewrite the inside");
  expect(() => toZod(z.string())).toThrow("must be a decoder");
});

test("an async check needs parseAsync, and each callback runs once", async () => {
  const calls = [];
  const name = S.check((text) => calls.push(text) > 0).checkAsync(async (text) => calls.push(text) < 0 || "taken");
  for (const schema of [
    toZod(object({ name })),
    toZod(object({ name })).extend({}).strict(),
    toZod(emu.fromKey("name", name)),
  ]) {
    expect(() => schema.parse({ name: "a" })).toThrow(/parseAsync/);
    await Promise.resolve();
    calls.length = 0;
    expect(ofZod(await schema.safeParseAsync({ name: "b" }))).toEqual({
      issues: [{ path: ["name"], message: "taken" }],
    });
    expect((await schema["~standard"].validate({ name: "c" })).issues).toHaveLength(1);
    expect(calls).toEqual(["b", "b", "c", "c"]);
  }
});

test("built-in options hold, also in the shape, and an issue's params are emu's issue", () => {
  const decoder = object({ n: I }).with({ messages });
  const [issue] = decoder.run({ n: "x" }).issues;
  expect(toZod(decoder).safeParse({ n: "x" }).error.issues).toEqual([
    { code: "custom", path: ["n"], message: issue.message, params: issue },
  ]);
  expect(toZod(decoder).shape.n.safeParse("x").error.issues[0].message).toBe(issue.message);
  expect(emu.from(toZod(decoder)).runOrThrow({ n: "1" })).toEqual({ n: 1 });
});

test("a lazy is not resolved before it is used", () => {
  const schema = toZod(object({ a: emu.lazy(() => later) }).check(() => true))
    .describe("Early")
    .openapi("Early");
  const object2 = toZod(object({ a: emu.lazy(() => later) })).describe("Early");
  const later = I;
  expect([schema.parse({ a: "1" }), object2.parse({ a: "2" })]).toEqual([{ a: 1 }, { a: 2 }]);
});

/** Zod joins a choice of bare types into one list. */
const uncompacted = (schema) =>
  JSON.parse(JSON.stringify(schema), (_key, part) => {
    const { type, ...rest } = isRecord(part) ? part : {};
    return Array.isArray(type) ? { ...rest, anyOf: type.map((each) => ({ type: each })) } : part;
  });

describe("the JSON Schema", () => {
  test("is the decoder's own, on both sides", () => {
    const property = fc.property(recipes({ depth: 2 }), fc.constantFrom("input", "output"), (recipe, io) => {
      const decoder = build({ source: recipe.source.replaceAll("examples: [1, 2n], ", "") });
      const [written, own] = [z.toJSONSchema(toZod(decoder), { io }), toJsonSchema(decoder, { io })];
      if (!recipe.source.includes("A/b c")) return void expect(uncompacted(written)).toEqual(uncompacted(own));
      expect(() => new Ajv({ strict: false, logger: false }).compile({ ...written })).not.toThrow();
    });
    fc.assert(property, SETTINGS);
  });

  test("keeps the definitions of two recursive decoders apart, inside a Zod schema", () => {
    const nested = (leaf) => {
      const tree = emu.oneOf(leaf, emu.array(emu.lazy(() => tree)));
      return toZod(tree);
    };
    const schema = z.object({ a: nested(S), b: nested(emu.number).describe("Numbers") });
    const accepts = new Ajv({ strict: false }).compile({ ...z.toJSONSchema(schema, { io: "input" }) });
    const inputs = [
      { a: [["x"]], b: [[1]] },
      { a: [[1]], b: 1 },
      { a: "x", b: [["x"]] },
    ];
    expect(inputs.map((input) => accepts(input))).toEqual([true, false, false]);
  });

  test("has what Zod's methods add", () => {
    const schema = toZod(object({ id: I.describe("The id") }))
      .describe("A user")
      .extend({ age: z.number() })
      .strict();
    expect(z.toJSONSchema(schema, { io: "input" })).toMatchObject({
      properties: { id: { type: "string", description: "The id" }, age: { type: "number" } },
      required: ["id", "age"],
      additionalProperties: false,
    });
    expect(z.toJSONSchema(toZod(S).describe("Words"))).toMatchObject({ type: "string", description: "Words" });
  });
});
