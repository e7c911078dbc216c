import { deepStrictEqual, ok } from "node:assert";
import * as emu from "emu-decode";
import { gives, refuses, sides } from "./expect.js";

const { string, number, strToInt, fromKey, object } = emu;

gives(emu.emu.string, "a", "a");
gives(emu.tuple(emu.boolean, emu.bigint, emu.float, emu.integer), [true, 1n, 0.5, 2], [true, 1n, 0.5, 2]);
gives(emu.tuple(emu.date, emu.nil, emu.present, emu.raw), [new Date(0), null, 0, []], [new Date(0), null, 0, []]);
gives(emu.match("a", [1]), [1], [1]);
gives(emu.tuple(emu.regexp(/^a/), emu.regexp("b$"), emu.instanceOf(RegExp)), ["a", "b", /c/], ["a", "b", /c/]);

gives(emu.tuple(strToInt, emu.strToBigInt, emu.strToFloat), ["010", "7", ".5"], [10, 7n, 0.5]);
gives(
  emu.tuple(emu.strToBool, emu.flag, emu.trimmed, emu.blank),
  ["1", "No", " a ", ""],
  [true, false, "a", undefined],
);
gives(emu.symbol, "a", Symbol.for("a"));
gives(emu.strToDate, "1970-01-01", new Date(0));
gives(emu.strToDateIn("Europe/Berlin"), "1970-01-01T01:00", new Date(0));
gives(emu.json(emu.array(number)), "[1]", [1]);

const user = object({ id: strToInt, note: string.optional(), role: emu.match("admin", "guest").default("guest") });
sides(user)<
  { id: number; note?: string | undefined; role: "admin" | "guest" },
  { id: string; note?: string | undefined; role?: "admin" | "guest" | undefined }
>(true);
gives(user, { id: "1", more: 1 }, { id: 1, role: "guest" });
gives(object({ ...user.shape, id: number }), { id: 1 }, { id: 1, role: "guest" });
gives(emu.strictObject({ a: number }), { a: 1 }, { a: 1 });
gives(emu.looseObject({ a: number }), { a: 1, b: 2 }, { a: 1, b: 2 });
gives(emu.pick(user, "id"), { id: "1" }, { id: 1 });
gives(emu.omit(user, "id"), {}, { role: "guest" });
gives(emu.partial(user), {}, {});
refuses(
  user.rule(["id", "role"], ({ id, role }) => id > 0 || role),
  { id: "0" },
  { code: "custom", message: "guest", path: ["role"] },
);
gives(emu.record(string, strToInt), { a: "1" }, { a: 1 });
gives(emu.mapOf(strToInt, string), { 1: "a" }, new Map([[1, "a"]]));

const reshaped = emu.combine({ id: fromKey("ID", strToInt), city: emu.at("to", "city", string) });
sides(reshaped)<{ id: number; city: string }, { ID: string; to: { city: string } }>(true);
gives(reshaped, { ID: "1", to: { city: "Oslo" } }, { id: 1, city: "Oslo" });
gives(emu.fromKeyOrNil("a", string), {}, null);
gives(emu.atIndex(-1, string), [1, "a"], "a");
gives(
  emu.mapN(string, strToInt, (text, times) => text.repeat(times)),
  "2",
  "22",
);

type Nested = Nested[];
const nested: emu.Decoder<Nested> = emu.array(emu.lazy(() => nested));
gives(nested, [[[]]], [[[]]]);
gives(emu.oneOf(emu.fail("never"), emu.succeed(1)), "a", 1);
const answers: [emu.Ok<number>, emu.Err] = [emu.ok(1), emu.err("no")];
deepStrictEqual([answers[0].ok, answers[0].value, answers[1].ok, answers[1].message], [true, 1, false, "no"]);
gives(emu.array(emu.custom((input) => answers[Number(input)] ?? false)), [0], [1]);
sides(emu.array(emu.custom((input) => typeof input === "string")).pipe(string))<
  string,
  emu.InferInput<typeof emu.raw>[]
>(true);
gives(emu.from({ "~standard": { version: 1, vendor: "other", validate: () => ({ value: 1 }) } }), 0, 1);

gives(string.map(Number).pipe(number).to("done"), "1", "done");
gives(string.tryMap(BigInt, "no digits").brand<"Big">().map(String), "1", "1");
gives(fromKey("a", number).andThen(fromKey("b", number)).andThen(emu.succeed), { a: 1, b: 2 }, 2);
gives(
  object({})
    .assign("a", fromKey("x", number))
    .assign("b", ({ a }) => emu.succeed(a + 1)),
  { x: 1 },
  { a: 1, b: 2 },
);
gives(
  number.or(emu.nil).orElse((issues) => emu.succeed(issues.length)),
  "a",
  1,
);
gives(
  emu.tuple(string.nullable(), string.nullish(), string.default(null)),
  [null, null, undefined],
  [null, null, null],
);
gives(number.default(Math.random).check(emu.lt(1)).to(0), undefined, 0);
refuses(
  string.mapError("Text").mapError(({ message }) => `${message}!`),
  1,
  { code: "type", message: "Text!" },
);

const ranged: emu.Check<number>[] = [emu.min(1), emu.max(4, "m"), emu.gt(1n), emu.lt(5), emu.multipleOf(2, "m")];
gives(
  number.check(...ranged, (value, input) => value === input),
  2,
  2,
);
gives(emu.date.check(emu.min(new Date(0))), new Date(1), new Date(1));
gives(string.check(emu.minLength(1), emu.maxLength(1, "m"), emu.nonEmpty(), emu.pattern("a", "m")), "a", "a");
for (const [format, text] of [
  [emu.email, "a@example.org"],
  [emu.url, "https://example.org"],
  [emu.uuid, "123e4567-e89b-12d3-a456-426614174000"],
  [emu.ipv4, "192.0.2.1"],
  [emu.ipv6, "::1"],
  [emu.isoDate, "2024-02-29"],
  [emu.isoDateTime, "2024-02-29T10:00:00Z"],
] as const) {
  gives(string.check(format()), text, text);
  refuses(string.check(format("Wrong")), "?", { code: "format", message: "Wrong" });
}

const reading: emu.ParamsOptions = { dots: false, blank: "keep", maxEntries: 2 };
gives(emu.params(emu.raw, reading), "a.b=", { "a.b": "" });
gives(emu.params(object({ q: emu.list(strToInt), on: emu.checkbox })), "q[]=1", { q: [1], on: false });
const [form, upload] = [new FormData(), new File(["a"], "a.txt", { type: "text/plain" })];
form.set("upload", upload);
const uploaded = emu.formData(fromKey("upload", emu.file.check(emu.maxSize(1), emu.mimeType(["text/*"]))), reading);
sides(uploaded)<File, FormData>(true);
ok(uploaded.runOrThrow(form).name === "a.txt");

// A function that gains a parameter must still fit where it is given an index and an array as well.
gives(emu.tuple(...[strToInt].map(emu.array)), [["1"]], [[1]]);
gives(emu.tuple(...[strToInt].map(emu.list)), ["1"], [[1]]);
gives(emu.tuple(...[user].map(emu.partial)), [{}], [{}]);
gives(emu.tuple(...[{ a: number }].map(object)), [{ a: 1 }], [{ a: 1 }]);
gives(emu.tuple(...[{ a: number }].map(emu.strictObject)), [{ a: 1 }], [{ a: 1 }]);
gives(emu.tuple(...[{ a: number }].map(emu.looseObject)), [{ a: 1, b: 2 }], [{ a: 1, b: 2 }]);
gives(emu.tuple(...["UTC"].map(emu.strToDateIn)), ["1970-01-01"], [new Date(0)]);
deepStrictEqual(["a"].map(emu.err)[0]?.message, "a");

export const page: emu.OptionalDecoder<number, string | undefined> = strToInt.default(1);
export const point: emu.ObjectDecoder<{ x: typeof number }> = object({ x: number });
export const id: emu.Infer<typeof strToInt> & emu.Brand<"Id"> = strToInt.brand<"Id">().runOrThrow("1");
export const boxed = <D extends emu.Typed>(inner: D) => fromKey("data", inner);
export const keyed = <S extends Record<string, emu.Typed>>(shape: S) => emu.partial(object(shape));
export const explicit = [emu.array<number, string>(strToInt), object<{ x: typeof number }>({ x: number })];
