import * as emu from "emu-decode";
import { toZod } from "emu-decode/zod";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";

const { object, string: S, strToInt: I } = emu;

test("the tests run on the Zod that their project names", ({ task }) => {
  expect(Number(z.core.version.minor) === 2).toBe(task.file.projectName === "zod-4.2");
});

test("a schema has the Input and the Output of its decoder", () => {
  const user = object({
    id: I,
    nick: S.optional(),
    page: I.default(1),
    home: object({ city: S.nullable() }),
    tags: emu.list(S),
  });
  const schema = toZod(user);
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<emu.Infer<typeof user>>();
  expectTypeOf<z.input<typeof schema>>().toEqualTypeOf<emu.InferInput<typeof user>>();
  expectTypeOf(schema.shape.home.shape.city.parse(null)).toEqualTypeOf<string | null>();

  const renamed = emu.combine({ id: emu.fromKey("user_id", I) });
  expectTypeOf(toZod(renamed).parse({ user_id: "1" })).toEqualTypeOf<{ id: number }>();
  expectTypeOf<z.input<ReturnType<typeof toZod<typeof renamed>>>>().toEqualTypeOf<{ user_id: string }>();
  expectTypeOf(toZod(emu.looseObject({ a: I })).parse({ a: "1" }).other).toEqualTypeOf<unknown>();
});

test("inside a Zod object, an optional decoder has an optional key", () => {
  const schema = z.object({ a: toZod(S.optional()), b: toZod(I.default(1)), c: toZod(I) });
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<{ a?: string | undefined; b: number; c: number }>();
  expectTypeOf<z.input<typeof schema>>().toEqualTypeOf<{ a?: string | undefined; b?: string | undefined; c: string }>();
  expect(schema.parse({ c: "2" })).toStrictEqual({ b: 1, c: 2 });
});

test("a recursive decoder keeps its type", () => {
  const tree = object({
    size: I,
    get children() {
      return emu.array(tree);
    },
  });
  const value = toZod(tree).parse({ size: "1", children: [{ size: "2", children: [] }] });
  expectTypeOf(value.children[0]?.children[0]?.size).toExtend<number | undefined>();
  expect(value.children[0]?.size).toBe(2);
});
