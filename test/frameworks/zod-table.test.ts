// Holds what docs/migrating.md says outside its rows, which zod-table/ compares.
import * as emu from "emu-decode";
import { toZod } from "emu-decode/zod";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { z as z42 } from "zod42";
import { page, spansIn } from "./zod-table/page.ts";

const messagesOf = (result: emu.Result<unknown>) => (result.ok ? [] : result.issues.map(({ message }) => message));

describe("the ten differences: Zod's result, emu's, and the way to keep Zod's", () => {
  test("a default under optional", () => {
    expect(z.object({ a: z.boolean().default(true).optional() }).parse({})).toEqual({ a: true });
    expect(emu.object({ a: emu.boolean.default(true).optional() }).runOrThrow({})).toEqual({});
    expect(emu.object({ a: emu.boolean.optional().default(true) }).runOrThrow({})).toEqual({ a: true });
    expect(z3.object({ a: z3.boolean().default(true).optional() }).parse({})).toEqual({});
  });

  test("a default under partial", () => {
    const o = emu.object({ a: emu.string, b: emu.number.default(1) });
    expect(
      z
        .object({ a: z.string(), b: z.number().default(1) })
        .partial()
        .parse({}),
    ).toEqual({ b: 1 });
    expect(emu.partial(o).runOrThrow({})).toEqual({});
    expect(emu.partial(o, "a").runOrThrow({})).toEqual({ b: 1 });
    expect(
      z3
        .object({ b: z3.number().default(1) })
        .partial()
        .parse({}),
    ).toEqual({});
  });

  test("merge", () => {
    const extended = emu.extend(emu.object({}), emu.strictObject({}));
    expect(z.object({}).merge(z.strictObject({})).safeParse({ a: 1 }).success).toBe(false);
    expect([extended.accepts({ a: 1 }), emu.strictObject(extended).accepts({ a: 1 })]).toEqual([true, false]);
  });

  test("a coerced boolean", () => {
    expect(z.coerce.boolean().parse("false")).toBe(true);
    expect([emu.asBoolean, emu.raw.map(Boolean)].map((d) => d.runOrThrow("false"))).toEqual([false, true]);
  });

  test("an async transform", async () => {
    const later = async (text: string) => text;
    expect(await z.array(z.string().transform(later)).parseAsync(["a"])).toEqual(["a"]);
    expect((await emu.array(emu.string.map(later)).runOrThrowAsync(["a"]))[0]).toBeInstanceOf(Promise);
  });

  test("the input's own array", () => {
    const tags = ["a"];
    expect(z.array(z.string()).parse(tags)).not.toBe(tags);
    expect(emu.array(emu.string).runOrThrow(tags)).toBe(tags);
    expect(emu.array(emu.string).runOrThrow(tags, { copy: true })).not.toBe(tags);
  });

  test("the keys that a rule sees", () => {
    const [o, input] = [emu.object({ a: emu.string, b: emu.string }), { a: "x", b: "x" }];
    const differ = (x: { a?: string; b?: string }) => x.a !== x.b;
    expect(
      z
        .object({ a: z.string(), b: z.string() })
        .refine(differ, { path: ["b"] })
        .safeParse(input).success,
    ).toBe(false);
    expect([o.rule(["b"], differ).accepts(input), o.rule(["a", "b"], differ).accepts(input)]).toEqual([true, false]);
  });

  test("checks in a chain", () => {
    const [a, b] = [() => "a", () => "b"];
    const schema = z
      .string()
      .refine(() => false, "a")
      .refine(() => false, "b");
    expect(schema.safeParse("").error?.issues.map(({ message }) => message)).toEqual(["a", "b"]);
    expect(messagesOf(emu.string.check(a).check(b).run(""))).toEqual(["a"]);
    expect(messagesOf(emu.string.check(a, b).run(""))).toEqual(["a", "b"]);
  });

  test.each(["http://10.0.0.1/", "http://intranet/"])("the host of %s", (text) => {
    expect(z.httpUrl().safeParse(text).success).toBe(false);
    expect([emu.string.check(emu.url()).accepts(text), emu.from(z.httpUrl()).accepts(text)]).toEqual([true, false]);
  });

  test("the length of an emoji", () => {
    expect(z42.string().max(1).safeParse("🦤").success).toBe(false);
    expect(emu.string.check(emu.maxLength(1)).accepts("🦤")).toBe(true);
    expect(emu.string.check((x) => x.length <= 1).accepts("🦤")).toBe(false);
  });
});

test("an earlier Zod 4 lets the key of any be missing, and a time lack its seconds", () => {
  expect(z42.object({ a: z42.any() }).safeParse({}).success).toBe(true);
  expect(z42.iso.datetime().safeParse("2025-03-04T09:30Z").success).toBe(true);
});

test("a schema of Zod 3 goes inside a decoder, and not the reverse", () => {
  expect(emu.object({ a: emu.from(z3.string().trim()) }).runOrThrow({ a: " a " })).toEqual({ a: "a" });
  // @ts-expect-error It is a schema of Zod 4.
  expect(() => z3.object({ a: toZod(emu.string) }).parse({ a: "a" })).toThrow(TypeError);
});

test("the rows for any, custom and readonly have the types of Zod's, and freeze no input", () => {
  const frozen = emu.object({ a: emu.string }).map((x) => Object.freeze(x));
  const list = emu.array(emu.string).map((x) => Object.freeze([...x]));
  expectTypeOf(emu.raw.runOrThrow(1)).toBeUnknown();
  expectTypeOf(emu.custom((_): _ is Date => true).runOrThrow(1)).toEqualTypeOf<Date>();
  expectTypeOf<emu.Infer<typeof frozen>>().toEqualTypeOf<{ readonly a: string }>();
  expectTypeOf<emu.Infer<typeof list>>().toEqualTypeOf<readonly string[]>();
  const inputs = [{ a: "a" }, ["a"]];
  const outputs = [frozen.runOrThrow(inputs[0]), list.runOrThrow(inputs[1])];
  expect([inputs.map(Object.isFrozen), outputs.map(Object.isFrozen)]).toEqual([
    [false, false],
    [true, true],
  ]);
});

test("each row of issues names the code and the fields that the three give", () => {
  const faults: [(zod: typeof z) => z.ZodType, emu.Decoder<unknown>, unknown][] = [
    [(zod) => zod.string(), emu.string, 1],
    [(zod) => zod.number().min(2), emu.number.check(emu.min(2)), 1],
    [(zod) => zod.number().max(0), emu.number.check(emu.max(0)), 1],
    [(zod) => zod.string().email(), emu.string.check(emu.email()), "a"],
    [(zod) => zod.number().multipleOf(2), emu.number.check(emu.multipleOf(2)), 1],
    [(zod) => zod.enum(["a", "b"]), emu.enumOf(["a", "b"]), "c"],
    [(zod) => zod.object({}).strict(), emu.strictObject({}), { a: 1 }],
    [(zod) => zod.string().or(zod.number()), emu.string.or(emu.number), null],
    [(zod) => zod.any().refine(() => false, { params: {} }), emu.raw.check(() => ({ message: "no", details: {} })), 1],
  ];
  const [, table = ""] = /\| Zod 4 \| Zod 3 \| emu \|\n.*\n((?:\|.*\n)+)/.exec(page) ?? [];
  const stated = table
    .trim()
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, 4)
        .map((cell) => spansIn(cell.replace(/\. .*/, ""))),
    );
  const found = faults.map(([schemaIn, decoder, input], row) => {
    const result = decoder.run(input);
    const issues = [
      ...[z, z3 as unknown as typeof z].map((zod) => schemaIn(zod).safeParse(input).error?.issues[0]),
      result.ok ? undefined : result.issues[0],
    ];
    return issues.map((issue, column) => [
      issue?.code,
      ...(stated[row]?.[column] ?? []).slice(1).filter((field) => issue && field in issue),
    ]);
  });
  expect(found).toEqual(stated);
});
