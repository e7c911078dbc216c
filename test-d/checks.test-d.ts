import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { bigint, date, number, string, strToInt } = emu;

// A check leaves both sides as they are
expectType<[number, string]>(
  sides(strToInt.check(emu.min(1), emu.max(9), emu.gt(0), emu.lt(10), emu.multipleOf(2, "even"))),
);
expectType<[bigint, bigint]>(sides(bigint.check(emu.min(1n), emu.max(9), emu.multipleOf(2n))));
const now = new Date();
expectType<[Date, Date]>(sides(date.check(emu.min(now), emu.max(now), emu.gt(now), emu.lt(now, "too late"))));
expectType<[string, string]>(sides(string.check(emu.minLength(1), emu.maxLength(9), emu.nonEmpty(), emu.pattern(/a/))));
expectType<[number[], string[]]>(sides(emu.array(strToInt).check(emu.minLength(1), emu.maxLength(9), emu.nonEmpty())));
expectType<["a", "a"]>(sides(emu.match("a").check(emu.nonEmpty())));
expectType<[File, File]>(sides(emu.file.check(emu.maxSize(1024), emu.mimeType(["image/*"]))));
expectType<emu.Check<string>>(emu.email());
expectType<emu.Check<string>>(emu.url());
expectType<emu.Check<string>>(emu.uuid());
expectType<emu.Check<string>>(emu.ipv4());
expectType<emu.Check<string>>(emu.ipv6());
expectType<emu.Check<string>>(emu.isoDate());
expectType<emu.Check<string>>(emu.isoDateTime("Enter a time"));

// A check on the wrong type
expectError(string.check(emu.min(1)));
expectError(strToInt.check(emu.email()));
expectError(number.check(emu.minLength(1)));
expectError(number.check(emu.min(now)));
expectError(date.check(emu.min(1)));
expectError(date.check(emu.multipleOf(1)));
expectError(string.check(emu.maxSize(1)));
expectError(string.check(emu.mimeType("image/*")));
expectError(string.optional().check(emu.email()));
expectError(string.check(emu.email));

// Callbacks
strToInt.check((value, input) => {
  expectType<number>(value);
  expectType<string>(input);
  return value > 0 || "must be positive";
});
expectType<[number, string]>(sides(strToInt.checkAsync(async (value, input) => `${value}` === input || "no")));
expectError(string.check(async () => true));
expectError(string.check((text) => text.length));
expectError(string.checkAsync(async () => {}));

// Type guards
declare const isText: (value: unknown) => value is string;
declare const hasId: (value: unknown) => value is { id: number };
expectType<[string, Anything]>(sides(emu.raw.check(isText)));
expectType<[string, string | null]>(sides(string.nullable().check((text) => text !== null)));
expectType<[Date, string | Date]>(sides(string.or(date).check((value) => value instanceof Date)));
expectType<[`#${string}`, string]>(
  sides(string.check(emu.maxLength(7), (text): text is `#${string}` => text[0] === "#")),
);
// A guard for a wider type loses nothing that was known
expectType<["a", "a" | 1]>(sides(emu.match("a", 1).check(isText)));
expectType<{ name: string } & { id: number }>(sides(emu.object({ name: string }).check(hasId))[0]);
// Without a guard, an annotation cannot narrow
expectError<emu.Decoder<"a">>(string.check((text) => text.length === 1));
