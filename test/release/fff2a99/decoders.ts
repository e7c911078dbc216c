import { deepStrictEqual } from "node:assert";
import * as emu from "emu-decode";
import { gives, refuses, sides } from "./expect.js";

const { string, number, strToInt, object } = emu;

/** Runs the decoder once, and holds its two types. */
function reads<Output, Input>(decoder: emu.Decoder<Output, Input>, input: unknown, output: NoInfer<Output>) {
  gives(decoder, input, output);
  return sides(decoder);
}

reads(emu.asNumber, "1.5", 1.5)<number, number | string>(true);
reads(emu.asInteger, "2e3", 2000)<number, number | string>(true);
reads(emu.asBigInt, "1", 1n)<bigint, bigint | string>(true);
reads(emu.asBoolean, "yes", true)<boolean, boolean | string>(true);
reads(emu.asDate, 0, new Date(0))<Date, Date | string | number>(true);
reads(emu.asString, 1, "1")<string, string | number | bigint | boolean>(true);
reads(emu.lowerCased, " A", "a")<string, string>(true);
reads(emu.upperCased, " a", "A")<string, string>(true);
reads(emu.multiline, "a\r\nb", "a\nb")<string, string>(true);
reads(emu.strToIntIn("de"), "1.234", 1234)<number, string>(true);
reads(emu.strToFloatIn("de"), "1.234,5", 1234.5)<number, string>(true);
reads(emu.strToDateIn("UTC", { locale: "de" }), "2.1.1970", new Date("1970-01-02"))<Date, string>(true);

const letters: emu.EnumDecoder<"a" | "b"> = emu.enumOf(["a", "b"]);
reads(emu.enumOf(["a", 1]), 1, 1)<"a" | 1, "a" | 1>(true);
reads(emu.enumOf({ Low: 1, High: 2 }), 2, 2)<1 | 2, 1 | 2>(true);
reads(emu.keyOf(object({ a: string })), "a", "a")<"a", "a">(true);
deepStrictEqual([letters.values, letters.enum.a, emu.enumOf({ Low: 1 }).enum.Low], [["a", "b"], "a", 1]);

const base = object({ a: strToInt, b: string.optional() });
type Out = { a: number; b?: string | undefined };
type In = { a: string; b?: string | undefined };
reads(object(base), { a: "1", c: 1 }, { a: 1 })<Out, In>(true);
reads(emu.strictObject(base), { a: "1" }, { a: 1 })<Out, In>(true);
gives(emu.looseObject(base), { a: "1", c: 1 }, { a: 1, c: 1 });
reads(emu.looseObject({}, strToInt), { c: "1" }, { c: 1 })<{ [key: string]: number }, { [key: string]: string }>(true);
reads(
  emu.extend(base, { b: number }),
  { a: "1", b: 2 },
  { a: 1, b: 2 },
)<{ a: number; b: number }, { a: string; b: number }>(true);
gives(emu.extend(base, object({ c: number })), { a: "1", c: 2 }, { a: 1, c: 2 });
reads(emu.partial(base, "a"), {}, {})<Partial<Out>, Partial<In>>(true);
reads(emu.required(base), { a: "1", b: "" }, { a: 1, b: "" })<{ a: number; b: string }, { a: string; b: string }>(true);
refuses(emu.required(base, "b"), { a: "1" }, { code: "missing", key: "b" });

const exact: emu.ExactOptionalDecoder<number, string> = emu.exactOptional(strToInt);
reads(object({ a: exact }), {}, {})<{ a?: number }, { a?: string }>(true);
refuses(object({ a: exact }), { a: undefined }, { code: "type" });
reads(object({ a: emu.defaultInput(strToInt, "1") }), {}, { a: 1 })<{ a: number }, { a?: string | undefined }>(true);
gives(
  emu.defaultInput(strToInt, () => "1"),
  undefined,
  1,
);

const tree = object({
  name: string,
  get children() {
    return emu.array(tree);
  },
});
const child: string | undefined = tree.runOrThrow({ name: "a", children: [{ name: "b", children: [] }] }).children[0]
  ?.name;
deepStrictEqual(child, "b");

const others: emu.Rest<typeof strToInt> = emu.rest(strToInt);
reads(emu.tuple(string, others), ["a", "1"], ["a", 1])<[string, ...number[]], [string, ...string[]]>(true);
reads(emu.tuple(string, exact), ["a"], ["a"])<[string, number?], [string, string?]>(true);
reads(emu.setOf(strToInt), ["1"], new Set([1]))<Set<number>, string[] | Set<string>>(true);
reads(
  emu.allOf(object({ a: strToInt }), object({ b: string })),
  { a: "1", b: "" },
  { a: 1, b: "" },
)<{ a: number; b: string }, { a: string; b: string }>(true);

const skipped: emu.Issue[][] = [];
reads(
  emu.array(strToInt, { skipInvalid: (issues) => void skipped.push(issues) }),
  ["1", "a"],
  [1],
)<number[], string[]>(true);
gives(emu.record(string, strToInt, { skipInvalid: true }), { a: "1", b: "b" }, { a: 1 });
deepStrictEqual(skipped.length, 1);
