import { toStandardJsonSchema } from "@valibot/to-json-schema";
import * as emu from "emu-decode";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { DRAFTS, openApiErrors, SIDES, schemaOf, validatorOf } from "../json-schema/validators.ts";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const zodTree: z.ZodType = z.object({ name: z.string(), kids: z.array(z.lazy(() => zodTree)) });
const valibotTree: v.GenericSchema = v.object({ name: v.string(), kids: v.array(v.lazy(() => valibotTree)) });

const LIBRARIES = [
  {
    library: "Zod",
    order: z.object({ items: z.array(z.object({ qty: z.number().min(1, "too few") })) }),
    length: z.string().transform((text) => text.length),
    optional: z.string().default("none"),
    waiting: z.string().refine(async () => true),
    tree: zodTree,
  },
  {
    library: "Valibot",
    order: toStandardJsonSchema(
      v.object({ items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1, "too few")) })) }),
    ),
    length: v.pipe(
      v.string(),
      v.transform((text) => text.length),
    ),
    optional: v.optional(v.string(), "none"),
    waiting: v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error("never awaited"))),
    ),
    tree: toStandardJsonSchema(valibotTree),
  },
];

/** Checks that the decoder and its input schemas agree on each value, and that OpenAPI takes both sides. */
async function expectAgreement(decoder: emu.Decoder<unknown>, good: unknown[], bad: unknown[]): Promise<void> {
  const judges = [
    (value: unknown) => decoder.run(value).ok,
    ...DRAFTS.map((draft) => validatorOf(decoder, "input", draft)),
  ];
  for (const accepts of judges) expect([...good, ...bad].filter((value) => accepts(value))).toEqual(good);
  for (const draft of DRAFTS) {
    for (const value of good) expect(validatorOf(decoder, "output", draft)(decoder.runOrThrow(value))).toBe(true);
  }
  expect(await openApiErrors(decoder)).toBeUndefined();
}

describe.for(LIBRARIES)("from $library", ({ order, length, optional, waiting, tree }) => {
  test("gives the schema's output to the methods after it", () => {
    expect(emu.from(length).check(emu.min(2)).or(emu.nil).runOrThrow("abc")).toBe(3);
  });

  test("reports plain issues, in order, under the path so far", () => {
    const input = { order: { items: [{ qty: 0 }, { qty: 1 }, { qty: -1 }] } };
    expect(issuesOf(emu.fromKey("order", emu.from(order)), input)).toStrictEqual(
      [0, 2].map((index) => ({ code: "custom", message: "too few", path: ["order", "items", index, "qty"] })),
    );
  });

  test("keeps to maxIssues and mapError", () => {
    const input = { items: Array(500).fill({ qty: 0 }) };
    const messages = messagesOf(emu.from(order).mapError("no"), input, { maxIssues: 2 });
    expect(messages).toEqual(["no", "no", "has more than 2 issues"]);
  });

  test("needs its key, like any decoder that emu did not make optional", () => {
    expect(faultsOf(emu.object({ a: emu.from(optional) }), {})).toEqual(["missing at a"]);
    expect(emu.object({ a: emu.raw.optional().pipe(emu.from(optional)) }).runOrThrow({})).toEqual({ a: "none" });
  });

  test("refuses an async schema", () => {
    expect(() => emu.from(waiting).run("x")).toThrow(/^emu: the schema given to from returned a promise/);
  });

  test("reports input that is too deep for the schema", () => {
    const deep = JSON.parse(`${'{"name":"a","kids":['.repeat(20_000)}${"]}".repeat(20_000)}`);
    expect(faultsOf(emu.from(tree), deep)).toEqual(["too_deep"]);
  });

  test("passes on its JSON Schema", () => {
    for (const side of SIDES) {
      const { $schema: _, ...own } = order["~standard"].jsonSchema[side]({ target: "draft-2020-12" });
      expect(schemaOf(emu.from(order), side)).toEqual(own);
    }
  });

  test("passes on a recursive JSON Schema, at the root, under a key and beside other recursion", async () => {
    const good = { name: "a", kids: [{ name: "b", kids: [] }] };
    const bad = { name: "a", kids: [{ name: "b", kids: [{ name: 1, kids: [] }] }] };
    const nested: emu.Decoder<unknown> = emu.array(emu.lazy(() => nested));
    expect(schemaOf(emu.from(tree))).toMatchObject({ type: "object", required: ["name", "kids"] });
    await expectAgreement(emu.from(tree), [good], [bad]);
    await expectAgreement(
      emu.object({ nested, tree: emu.from(tree) }),
      [{ nested: [[]], tree: good }],
      [
        { nested: [], tree: bad },
        { nested: [good], tree: good },
      ],
    );
  });

  test("merges its keys with those of other decoders", () => {
    const both = emu.combine({ tree: emu.from(tree), id: emu.fromKey("id", emu.string) });
    expect(schemaOf(both)).toMatchObject({ type: "object", required: ["name", "kids", "id"] });
  });

  test("has an unknown output where the schema cannot describe one", () => {
    expect(schemaOf(emu.from(length), "output")).toEqual({});
  });
});

describe("Zod's JSON Schema", () => {
  const tagged = z.discriminatedUnion("t", [z.object({ t: z.literal(1) }), z.object({ t: z.literal(null) })]);

  test.for<[string, z.ZodType, unknown[], unknown[]]>([
    ["a tuple", z.tuple([z.string(), z.number()]), [["a", 1]], [[1, "a"]]],
    ["a nullable", z.string().min(2).nullable(), ["ab", null], ["a", 1]],
    ["a union of types", z.union([z.string(), z.number(), z.null()]).describe("any"), ["a", 1, null], [true]],
    ["a tagged union", tagged, [{ t: 1 }, { t: null }], [{ t: 2 }]],
    ["exclusive bounds", z.number().gt(0).lt(2), [1], [0, 2]],
    ["a record", z.record(z.string().min(2), z.number()), [{ ab: 1 }], [{ a: 1 }, { ab: "" }]],
    ["a record of some keys", z.looseRecord(z.string().regex(/^a/), z.number()), [{ a: 1, b: "" }], [{ a: "" }]],
    ["keys named like keywords", z.object({ const: z.null(), id: z.null() }), [{ const: null, id: null }], [{}]],
    ["any JSON", z.json(), [{ a: [1, null] }], []],
  ])("for %s holds in every target, also when merged", async ([, schema, good, bad]) => {
    await expectAgreement(emu.from(schema), good, bad);
    await expectAgreement(
      emu.mapN(emu.from(schema), emu.from(schema).nullable(), (first) => first),
      good,
      bad,
    );
  });

  test("keeps names and extensions, and loses only what OpenAPI 3.0 forbids", async () => {
    const code = z.base64().meta({ id: "a/Code", "x-internal": true });
    const decoder = emu.from(z.object({ code }));
    expect(schemaOf(decoder)).toMatchObject({
      properties: { code: { $ref: "#/$defs/a_Code" } },
      $defs: { a_Code: { contentEncoding: "base64", "x-internal": true } },
    });
    expect(schemaOf(decoder, "input", "openapi-3.0")).toHaveProperty(["definitions", "a_Code", "x-internal"], true);
    expect(await openApiErrors(decoder)).toBeUndefined();
  });

  test("that cannot be written costs only its own key", () => {
    expect(schemaOf(emu.object({ at: emu.from(z.date()), n: emu.nil })).properties).toEqual({
      at: {},
      n: { type: "null" },
    });
  });
});

test("Valibot's long messages are clipped, and its keys that no path can hold are named by type", () => {
  const [{ message }] = issuesOf(emu.from(v.number()), "x".repeat(10_000));
  expect(message.length).toBeLessThan(400);
  expect(faultsOf(emu.from(v.map(v.any(), v.string())), new Map([[{}, 1]]))).toEqual(["custom at (object)"]);
});

describe("any Standard Schema", () => {
  const standard = (props: object) => ({
    "~standard": { version: 1, vendor: "other", validate: () => ({}), ...props },
  });
  const offering = (schema: unknown) => emu.from(standard({ jsonSchema: { input: () => schema } }));

  test("may be a function, and fail without saying why", () => {
    const callable = Object.assign(() => {}, standard({ validate: () => ({ issues: [] }) }));
    expect(messagesOf(emu.from(callable), 1)).toEqual(["is not valid"]);
  });

  test("may throw, which propagates", () => {
    expect(() => emu.from(standard({ validate: JSON.parse })).run("{")).toThrow(SyntaxError);
  });

  test.for<[string, unknown, unknown]>([
    ["nothing", undefined, {}],
    ["what is not JSON", { const: 1n }, {}],
    ["a reference to another document", { $ref: "other.json#/a", title: "T" }, { title: "T" }],
    ["a reference to nowhere", { $ref: "#/$defs/constructor" }, {}],
    ["a reference to itself", { $ref: "#" }, {}],
    ["a reference in a default", { default: { $ref: "#" } }, { default: { $ref: "#" } }],
    [
      "booleans for schemas",
      { properties: { a: true, b: false }, additionalProperties: true, anyOf: [true] },
      { properties: { a: {}, b: { not: {} } }, additionalProperties: {}, anyOf: [{}] },
    ],
  ])("may offer %s as its JSON Schema", ([, offered, written]) => {
    expect(schemaOf(offering(offered))).toEqual(written);
  });
});

test("an emu decoder is used as it is, and anything else is misuse", () => {
  expect(emu.from(emu.string)).toBe(emu.string);
  for (const wrong of [undefined, null, {}, z]) expect(() => emu.from(wrong)).toThrow("must be a Standard Schema");
});
