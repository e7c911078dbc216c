import * as emu from "emu-decode";
import { fromJsonSchema, structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, recipes } from "../support/arbitrary.ts";
import { Dice } from "../support/arbitrary-values.ts";
import { faultsOf } from "../support/results.ts";
import { answerTo } from "./model-answers.ts";
import { openAi } from "./provider-rules.ts";
import { validatorOf } from "./validators.ts";

const { string: S, object } = emu;
const tree = object({ name: S, children: emu.array(emu.lazy(() => tree).describe("A child")).optional() });

test.each([
  [object({ a: emu.exactOptional(S), b: S.nullable().default("x") }), { a: null, b: null }, { b: null }],
  [object({ a: S.optional() }), {}, {}],
  [
    emu.combine({ x: emu.at("p", "x", emu.strToInt), y: emu.at("p", "y", emu.checkbox) }),
    { p: { x: "1", y: null } },
    { x: 1, y: false },
  ],
  [emu.tuple(S, emu.exactOptional(S)), { value: { 0: "a", 1: null } }, ["a"]],
  [emu.tuple(S, emu.rest(emu.number)), { value: { 0: "a", rest: [1] } }, ["a", 1]],
  [emu.atIndex(1, S), { value: { 0: null, 1: "a" } }, "a"],
  [emu.mapOf(S, emu.asNumber), { value: [{ key: "__proto__", value: 1 }] }, new Map([["__proto__", 1]])],
  [emu.setOf(S), { value: ["a"] }, new Set(["a"])],
  [emu.match([1]), { value: "[1]" }, [1]],
  [emu.json(emu.raw), { value: "[1]" }, [1]],
  [emu.json(object({ a: S })), { a: "x" }, { a: "x" }],
  [emu.date.or(emu.strToDate), { value: "1970-01-01T00:00:00Z" }, new Date(0)],
  [tree, { name: "a", children: [{ name: "b", children: null }] }, { name: "a", children: [{ name: "b" }] }],
])("an answer is read as the input that it stands for: %#", (decoder, answer, value) => {
  const structured = structuredOutput(decoder);
  expect(structured.runOrThrow(answer)).toStrictEqual(value);
  for (const target of ["draft-2020-12", "draft-07"]) expect(openAi(toJsonSchema(structured, { target }))).toEqual([]);
});

test("limits are keywords, and what no strict mode takes is told in the description", () => {
  const { properties } = toJsonSchema(
    structuredOutput(
      object({
        n: emu.asInteger.check(emu.min(1)).describe("A count"),
        code: emu.trimmed.check(emu.pattern(/\ba/), emu.maxLength(3)),
      }),
    ),
  );
  expect(properties).toEqual({
    n: { type: "integer", minimum: 1, description: "A count" },
    code: { type: "string", maxLength: 3, description: 'pattern: "\\\\ba"' },
  });
});

test("checks still apply, and a key that comes twice is an issue", () => {
  const counts = structuredOutput(emu.record(S, emu.integer.check(emu.min(1))));
  const entry = { key: "a", value: 0 };
  expect([faultsOf(counts, { value: [entry] }), faultsOf(counts, { value: [entry, entry] })]).toEqual([
    ["too_small at a"],
    ["custom at value.1"],
  ]);
});

test.each([
  [object({ a: emu.array(object({ at: emu.date.nullable() })) }), ".a[].at: no JSON passes date; write strToDate"],
  [object({ a: emu.fromKey("v", S).andThen(() => S) }), ".a: a function picks what andThen reads"],
  [emu.record(S, emu.raw), "[]: raw takes any value"],
  [object({ f: emu.file }), ".f: no JSON passes file"],
  [emu.custom(Boolean), "the root: custom has no schema"],
])("what cannot travel is a TypeError with its path: %#", (decoder, message) => {
  expect(() => structuredOutput(decoder)).toThrow(new RegExp(`cannot ask for ${message.replace(/[.[\]]/g, "\\$&")}`));
});

test("an answer that fits the schema decodes, unless a check that the schema cannot carry refuses it", () => {
  let decoded = 0;
  const property = fc.property(recipes({ exact: true, json: true, depth: 2 }), fc.integer(), (recipe, seed) => {
    // Ajv skips these keys, and what follows a pipe is a check in all but name.
    fc.pre(!/\.pipe\(|"__proto__"|\[""\]|\("",/.test(recipe.source));
    let structured: emu.Decoder<unknown>;
    try {
      structured = structuredOutput(build(recipe));
    } catch (error) {
      return void expect(error.message).toMatch(/cannot ask for/);
    }
    const schema = toJsonSchema(structured);
    expect(openAi(schema)).toEqual([]);
    const [fits, dice] = [validatorOf(structured, "input", "draft-2020-12"), new Dice(seed)];
    for (const answer of Array.from({ length: 6 }, () => answerTo(schema, schema.$defs, dice)).filter((answer) =>
      fits(answer),
    )) {
      const { ok, issues = [] } = structured.run(answer);
      decoded += Number(ok);
      const isCheck = ({ code, name }) => name === "unique" || /^(format|too_small|too_big|too_deep)$/.test(code);
      expect(
        issues.filter((issue) => !isCheck(issue)),
        JSON.stringify(answer),
      ).toEqual([]);
    }
  });
  fc.assert(property, {
    seed: Number(process.env.EMU_SEED ?? 1),
    numRuns: Number(process.env.EMU_RUNS ?? 300),
    includeErrorInReport: true,
  });
  expect(decoded).toBeGreaterThan(500);
});

test("a limit is asked for through an async check", () => {
  const code = emu.trimmed.checkAsync(async () => true).check(emu.maxLength(5));
  expect(toJsonSchema(structuredOutput(object({ code }))).properties.code).toEqual({ type: "string", maxLength: 5 });
});

test("no annotation is an order to emu", () => {
  const a = S.describe({ "x-emu-stop": "no", "x-emu-as-text": 1, $comment: "1" });
  expect(structuredOutput(object({ a })).runOrThrow({ a: "x" })).toEqual({ a: "x" });
});

test("a key with only a description is asked for, and a definition that nothing passes is not", () => {
  const never = { $ref: "#/$defs/never" };
  const properties = { data: { description: "Any" }, gone: never, name: { anyOf: [never, { type: "string" }] } };
  const answer = structuredOutput(fromJsonSchema({ type: "object", properties, $defs: { never: { not: {} } } }));
  expect(answer.runOrThrow({ data: null, name: "a" })).toEqual({ data: null, name: "a" });
});
