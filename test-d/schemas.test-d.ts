import * as emu from "emu-decode";
import { expectAssignable, expectError, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { integer, number, object, string, strToInt } = emu;
const user = object({ id: strToInt, name: string, note: string.optional() });

// Derived objects
expectType<[{ id: number; age: number }, { id: string; age: number }]>(
  sides(emu.extend(object({ id: strToInt }), { age: integer })),
);
expectType<{ name: string; note?: string | undefined; id: boolean }>(
  emu.extend(user, object({ id: emu.flag })).runOrThrow({}),
);
expectType<{ id?: number | undefined; name: string; note?: string | undefined }>(
  emu.partial(user, "id").runOrThrow({}),
);
expectType<[{ id: number; name: string; note: string }, { id: string; name: string; note: string }]>(
  sides(emu.required(user)),
);
expectType<{ id?: number | undefined; name: string; note?: string | undefined }>(
  emu.required(emu.partial(user), "name").runOrThrow({}),
);
expectType<emu.Infer<typeof user>>(emu.strictObject(user).runOrThrow({}));
expectType<emu.Infer<typeof user>>(object(emu.looseObject(user)).runOrThrow({}));
expectType<{ shape: "round" }>(object({ shape: emu.match("round") }).runOrThrow({}));
expectError(emu.extend(user, { age: emu.min(1) }));
expectError(emu.partial(user, "age"));

const flags = emu.looseObject({ id: integer }, emu.flag);
expectType<number>(flags.runOrThrow({}).id);
expectType<boolean | undefined>(emu.partial(emu.extend(flags, { n: number })).runOrThrow({}).beta);
export const sent: emu.InferInput<typeof flags> = { id: 1, beta: "on" };

// Twenty steps stay cheap, and exact
const { extend } = emu;
const five = extend(extend(extend(extend(extend(user, { a: number }), { b: number }), { c: number }), { d: number }), {
  e: number,
});
const ten = extend(extend(extend(extend(extend(five, { a: string }), { f: number }), { g: number }), { h: number }), {
  b: string,
});
const fifteen = extend(
  extend(extend(extend(extend(ten, { c: string }), { d: string }), { e: string }), { f: string }),
  { g: string },
);
const twenty = extend(
  extend(extend(extend(extend(fifteen, { i: number }), { j: number }), { k: number }), { a: emu.flag }),
  { l: number },
);
expectType<boolean>(twenty.runOrThrow({}).a);
expectType<number>(twenty.runOrThrow({}).id);

// A getter recurses without an annotation
const tree = object({
  size: strToInt,
  get children() {
    return emu.array(tree);
  },
  get parent() {
    return tree.optional();
  },
});
expectType<number | undefined>(tree.runOrThrow({}).children[0]?.children[0]?.size);
expectType<number | undefined>(tree.runOrThrow({}).parent?.size);
expectType<string | undefined>(sides(tree)[1].children[0]?.size);
export const leaf: emu.InferInput<typeof tree> = { size: "1", children: [] };
expectType<number | undefined>(emu.pick(tree, "children").runOrThrow({}).children[0]?.size);
const author = object({
  name: string,
  get books() {
    return emu.array(book);
  },
});
const book = extend(object({ title: string }), {
  get author() {
    return author.nullable();
  },
});
expectType<string | undefined>(author.runOrThrow({}).books[0]?.author?.name);
expectError(
  object({
    size: emu.min(1),
    get next() {
      return string;
    },
  }),
);

// Enums
declare enum Level {
  Low,
  High,
}
expectAssignable<emu.Decoder<Level, Level>>(emu.enumOf(Level));
expectType<Level.Low>(emu.enumOf(Level).enum.Low);
expectType<readonly ("a" | "b")[]>(emu.enumOf(["a", "b"]).values);
expectType<"a">(emu.enumOf(["a", "b"]).describe("").enum.a);
expectType<"x" | 2>(emu.enumOf({ A: "x", B: 2 }).runOrThrow(""));
expectType<"id" | "name" | "note">(emu.keyOf(user).runOrThrow(""));
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
declare const codes: readonly `${0 | 1 | 2 | 3 | 4}${Digit}${Digit}`[];
expectType<{ code: (typeof codes)[number] }>(object({ code: emu.enumOf(codes).default("000") }).runOrThrow({}));

// Missing keys and fallbacks
expectType<[{ a?: number }, { a?: string }]>(sides(object({ a: emu.exactOptional(strToInt) })));
expectType<number | undefined>(emu.fromKey("a", emu.exactOptional(strToInt)).runOrThrow({}));
const retry = object({ times: strToInt.default(3) });
expectType<[{ times: number }, { times?: string | undefined } | undefined, "optional"]>(
  sides(emu.defaultInput(retry, {})),
);
expectError(emu.defaultInput(strToInt, 1));
expectType<[number, string | undefined, "optional"]>(sides(strToInt.catch(0)));
expectType<number | null>(strToInt.catch((issues) => (issues.length > 1 ? null : 0)).runOrThrow(""));
expectType<string[]>(emu.array(string).catch([]).runOrThrow(""));
expectError(strToInt.catch("0"));

// Containers
expectType<[[string, number?], [string, string?]]>(sides(emu.tuple(string, emu.exactOptional(strToInt))));
expectType<[[string, ...number[]], [string, ...string[]]]>(sides(emu.tuple(string, emu.rest(strToInt))));
expectType<[string, number?, ...boolean[]]>(
  emu.tuple(string, emu.exactOptional(number), emu.rest(emu.flag)).runOrThrow([]),
);
expectError(emu.tuple(emu.rest(string), string));
expectType<[Set<number>, string[] | Set<string>]>(sides(emu.setOf(strToInt)));
expectType<[number[], string[]]>(
  sides(emu.array(strToInt, { skipInvalid: (issues) => expectType<emu.Issue[]>(issues) })),
);
expectType<[{ a: number; b: boolean }, { a: string; b: string }]>(
  sides(emu.allOf(object({ a: strToInt }), object({ b: emu.flag }))),
);

// Coercions, callbacks and checks
expectType<[number, number | string]>(sides(emu.asInteger));
expectType<[Date, Date | string | number]>(sides(emu.asDate));
expectType<[number, string]>(
  sides(string.mapResult((text) => (text ? emu.ok(text.length) : emu.err([{ message: "" }])))),
);
expectError(string.mapResult((text) => text.length));
expectType<[number, Anything]>(sides(emu.custom((input) => (input ? emu.ok(1) : { message: "no", path: [0] }))));
expectType<boolean>(user.accepts({}));
expectType<Promise<number>>(strToInt.runOrThrowAsync(""));
user.rule(["id"], ({ id }) => (id > 0 ? [] : [{ message: "no", details: { id } }]));
emu.array(user).check(
  emu.unique((each) => each.id),
  emu.unique(),
  emu.length(2),
);
string.check(
  emu.max(() => new Date()),
  emu.min(new Date(0)),
);
expectError(string.check(emu.max(() => 1)));
expectError(string.check(emu.unique()));
string.describe({ format: "password", "x-order": 1 });
