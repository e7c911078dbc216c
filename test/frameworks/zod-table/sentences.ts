// What each sentence on the page means: whether it accounts for a difference that was found.
import { isDeepStrictEqual } from "node:util";
import type { Difference } from "./compare.ts";
import { isPlain } from "./inputs.ts";
import type { Untyped } from "./pairs.ts";

type Meaning = (difference: Difference) => boolean;
type Test = RegExp | ((input: Untyped) => boolean);

const fits = (input: unknown, tests: Test[]) =>
  tests.some((test) => (test instanceof RegExp ? typeof input === "string" && test.test(input) : test(input)));

/** On such input, the row itself passes in emu alone; in Zod alone; in both, with two values. */
const passes =
  (...tests: Test[]): Meaning =>
  (x) =>
    isAlone(x) && x.emu.ok && !x.zod.ok && fits(x.input, tests);
const refuses =
  (...tests: Test[]): Meaning =>
  (x) =>
    isAlone(x) && !x.emu.ok && x.zod.ok && fits(x.input, tests);
const changes =
  (...tests: Test[]): Meaning =>
  (x) =>
    isAlone(x) && x.emu.ok && x.zod.ok && fits(x.input, tests);
const differs =
  (...tests: Test[]): Meaning =>
  (x) =>
    isAlone(x) && fits(x.input, tests);

const isAlone = ({ pair }: Difference) => pair.rows.length === 1;
const isA =
  (...types: string[]) =>
  (input: unknown) =>
    types.includes(input === null ? "null" : typeof input);
const isText = (test: (text: string) => boolean) => (input: unknown) => typeof input === "string" && test(input);
const isDate = (input: unknown) => input instanceof Date;
const isBuiltIn = (input: unknown) => [Date, RegExp, Map, Set, File].some((kind) => input instanceof kind);
const isInstance = (input: Untyped) => input?.constructor?.name === "Point";
const uses = ({ pair }: Difference, code: RegExp) => pair.rows.some(({ zod }) => code.test(zod));
const isOutermost = ({ pair }: Difference, code: RegExp) => code.test(pair.rows[pair.rows.length - 1].zod);
const isInMessages = ({ zod, emu }: Difference) => !zod.ok && !emu.ok;
const hasFewerMessages = (x: Difference) => isInMessages(x) && x.zod.own.length > x.emu.own.length;
const isSameButForUndefined = ({ zod, emu }: Difference) =>
  zod.ok && emu.ok && isDeepStrictEqual(defined(zod.value), defined(emu.value));
const defined = (value: unknown): unknown =>
  isPlain(value)
    ? Object.fromEntries(
        Object.entries(value).flatMap(([key, member]) => (member === undefined ? [] : [[key, defined(member)]])),
      )
    : value;
const hasDefault = (x: Difference) => x.pair.note === "o: defaults" || uses(x, /\.(default|prefault)\(/);
const hostOf = (text: string) => new URL(text).hostname;

const TAKES_UNDEFINED = /^z\.(any|unknown|undefined|void|custom<T>)\(\)/;
const NO_DECIMAL = /^\s*(0[xob][\da-f]+)?\s*$/i;
const INVISIBLE_END = /^\s*\p{Cf}|\p{Cf}\s*$/u;
const YEAR_FIRST =
  /^\s*(\d{4})([-/])(\d\d?)\2(\d\d?)(?:[T ](\d\d?:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?\s*$/i;

function isRealDay(text: string): boolean {
  const [, year, , month, day] = (YEAR_FIRST.exec(text) ?? []).map(Number);
  const date = new Date(new Date(0).setUTCFullYear(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** The one sentence that no run can show: ../zod-table.test.ts holds it. */
export const ABOUT_TYPES = "The type is `unknown`.";

/** The sentences of the column "Difference". */
export const IN_ROWS: Record<string, Meaning> = {
  "A type may have parameters, such as `;charset=utf-8`.": passes((file) => file.type.includes(";")),
  'No number is made from blank text, `"0x1f"`, `null`, a boolean, a bigint, an array or a date.': refuses(
    NO_DECIMAL,
    isA("null", "boolean", "bigint"),
    Array.isArray,
    isDate,
  ),
  'No bigint is made from blank text, `"0x1f"`, a number, a boolean, an array or a date.': refuses(
    NO_DECIMAL,
    isA("number", "boolean"),
    Array.isArray,
    isDate,
  ),
  "Text may have full-width digits, `−` or invisible marks.": passes(/[１−\p{Cf}]/u),
  "Text must have the year first, and name a day that exists.": refuses(isText((text) => !isRealDay(text))),
  "A time needs an offset, or use `strToDateIn(zone)`.": refuses(/[T ]\d\d?:[\d:.]+\s*$/i),
  "No date is made from `null`, a boolean, a fraction or an array.": refuses(
    isA("null", "boolean"),
    (x) => typeof x === "number" && !Number.isInteger(x),
    Array.isArray,
  ),
  "A leap second passes.": passes(/:59:60/),
  "Months, days and hours may have one digit.": passes(/[-T]\d\b|-\dT/i),
  "`2025/3/4` is midnight in UTC, not in the local zone.": (x) =>
    changes(/^[^:]*$/)(x) && x.emu.value.getTime() % 86_400_000 === 0,
  "No text is made from `null`, `undefined`, `NaN`, an infinity, a symbol or an object.": refuses(
    isA("null", "undefined", "symbol", "object"),
    (x) => typeof x === "number" && !Number.isFinite(x),
  ),
  '`"false"`, `"0"`, `"no"` and `"off"` give `false`.': changes(/^[\s\p{Cf}]*(false|0|no|off)[\s\p{Cf}]*$/iu),
  "What is neither a boolean nor a `flag` is refused.": refuses(
    (x) => typeof x !== "boolean" && !fits(x, [/^(true|false|1|0|yes|no|on|off)$/i]),
  ),
  "`y`, `n`, `enabled` and `disabled` are refused.": refuses(/^(y|n|enabled|disabled)$/i),
  "Spaces may stand around it.": passes(/^\s|\s$/),
  '`"-0"` gives 0.': (x) => changes(/-/)(x) && Object.is(x.zod.value, -0),
  "It goes by the exact decimal value, where Zod rounds.": differs((x) => x % 5 !== 0 || !Number.isSafeInteger(x)),
  "Invisible marks at the ends go too.": differs(INVISIBLE_END),
  "Also passes `jörg@example.org`, `a=b@example.org`, `a@b.c` and `a@b.c1`.": passes(
    /[^ -~]/,
    /[!#$%&*/=?^`{|}~].*@|'@/,
    /\.[a-z]$/i,
    /\.[^.@]*[\d-][^.@]*$/,
  ),
  "Refuses `a@b-.org`, and over 254 characters.": refuses(/@.*-\./, /^.{255}/),
  "Tabs and line breaks inside it stay.": changes(/\S.*[\t\n\r].*\S/s),
  "Spaces, backslashes and control characters are refused, at the ends too.": refuses(/[\s\\\p{Cc}]/u),
  "It needs `//` and a host that could exist, so no `*`.": refuses(
    (text) => !/^\w+:\/\/[^/]/.test(text),
    (text) => !/^([\w-]+(\.|$))+$|^\[/.test(hostOf(text.trim())),
  ),
  "Any host passes: `localhost`, `intranet`, `10.0.0.1`, `a_b.org`.": passes(
    (text) => !/^([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z]{2,}$/.test(hostOf(text)),
  ),
  "Any version and variant passes.": passes((text) => !/^.{14}[1-8].{4}[89ab]/i.test(text)),
  "It has a small `c`, then 24 to 31 small letters and digits.": refuses((text) => !/^c[a-z\d]{24,31}$/.test(text)),
  "It starts with a letter, and has 2 to 32 characters.": refuses(/^\d|^.$|^.{33}/),
  "Letter cases may mix.": passes(/[a-f].*[A-F]|[A-F].*[a-f]/),
  "Padding is allowed.": passes(/=$/),
  "It goes by Unicode's list, so `1🦤` and `❤` without U+FE0F are refused.": differs(
    /[\p{Extended_Pictographic}\p{RI}\p{Emoji_Modifier}]/u,
  ),
  "The list is the runtime's, with old codes such as `DEM` and without `XXX`.": differs(/^[A-Z]{3}$/),
  "`T` and `Z` may be small letters.": passes(/[tz]/),
  "`T` may be a small letter.": passes(/t/),
  "Any last unit may have a fraction, as in `P1.5D`.": passes(/[.,]\d+[YMWDH]$/),
  "It needs seconds.": refuses(/T\d\d:\d\d[Z+-]/),
  "An offset needs its colon, and is at most 23:59.": refuses(/[+-](\d{4}|(2[4-9]|[3-9]\d):\d\d|\d\d:[6-9]\d)$/),
  "A zone such as `%eth0` is refused, as is `::ffff:192.0.02.1`.": refuses(/%/, /:.*\b0\d+(\.|$)/),
  "Any IPv6 address may end in an IPv4 one.": passes(/:.*\./),

  "Other keys are treated as by `o`, not as by `p`.": (x) => /strict|loose/.test(x.pair.note),
  "A loose object drops the keys that were taken away.": (x) =>
    x.pair.note === "o: loose" && changes((input) => (uses(x, /pick/) ? "b" : "a") in input)(x),
  "A strict side refuses the keys of the other: use `extend`.": (x) =>
    /strict/.test(x.pair.note) && refuses(isPlain, isInstance)(x),
  "When all fail, the messages may be those of another branch.": (x) =>
    isInMessages(x) && isOutermost(x, /\.or\(|union/),
  "Defaults are not filled in.": (x) => hasDefault(x) && x.zod.ok && x.emu.ok,
  "A missing key or `undefined` is refused, even where there is a default.": (x) =>
    x.zod.ok && !x.emu.ok && (isAlone(x) ? hasDefault(x) : x.input === undefined),
  "A bad value under a matching key is kept as it is.": passes((input) =>
    Object.keys(input).some((key) => key[0] === "a"),
  ),
  "An object passes too.": passes(isPlain, isInstance),
  "An array passes too.": passes(Array.isArray),

  "A default inside it is not filled in.": (x) =>
    x.input === undefined && hasDefault(x) && x.zod.value !== undefined && x.emu.ok && x.emu.value === undefined,
  "It does not run once an earlier check has failed.": (x) => hasFewerMessages(x) && isOutermost(x, /refine/i),
  "It runs once its own keys have passed their checks, whatever the other keys hold.": (x) =>
    isInMessages(x) && /checked|strict/.test(x.pair.note),
  "After `optional`, it also judges a missing key, as `undefined`.": (x) =>
    x.isMissing && uses(x, /optional|nullish/) && x.zod.ok && x.emu.own.length > 0,
  "A missing key gives `v` wherever `d` would refuse it, as `raw` does.": (x) =>
    x.isMissing && x.zod.ok && x.zod.value.a === undefined && x.emu.value?.a !== undefined,
  "It rewords the issues of the elements too, as it does those of an object's keys.": (x) =>
    isInMessages(x) && /^\d/.test(x.emu.own[0]),
  "A key that holds `undefined` is not missing.": (x) => isInMessages(x) && x.input === undefined && !x.isMissing,
};

/** The list above the tables. */
export const IN_GENERAL: Record<string, Meaning> = {
  "A `Date`, `RegExp`, `Map`, `Set` or `File` never passes for an object with no keys.": (x) =>
    !x.emu.ok && uses(x, /\bo\b|object|record/i) && differs(isBuiltIn)(x),
  "A key named `__proto__` is read like any other, where Zod skips it.": differs(
    (x) => isPlain(x) && Object.hasOwn(x, "__proto__"),
  ),
  "A record may be an instance of a class.": (x) => uses(x, /record|json/i) && passes(isInstance)(x),
  "A missing key that decodes to `undefined` stays out of the output.": (x) =>
    x.isMissing && isSameButForUndefined(x) && "a" in x.zod.value,
  "A missing key, or a value of the wrong type, gets one issue and no more checks.": (x) =>
    hasFewerMessages(x) &&
    (x.isMissing || Array.isArray(x.input) || (x.input === undefined && isOutermost(x, /required/))),
};

/** The list for Zod 3. */
export const IN_ZOD_3: Record<string, Meaning> = {
  "Lengths count code points, where Zod 3 counts UTF-16 units.": (x) =>
    uses(x, /min|length/) && differs(/[^\0-\uffff]/u)(x),
  "A key of `raw` or `match(undefined)` must be there.": (x) =>
    x.isMissing && x.zod.ok && !x.emu.ok && uses(x, TAKES_UNDEFINED),
  "`number` refuses the infinities, and `integer` what is past 2⁵³.": refuses(
    (x) => fits(x, [isA("number", "string")]) && Math.abs(x) >= 2 ** 53,
  ),
  "A loose object keeps other keys that hold `undefined`.": (x) =>
    (/loose/.test(x.pair.note) || uses(x, /passthrough/)) && isSameButForUndefined(x),
};
