import fc from "fast-check";
import { AWKWARD_TEXTS, type Sample, stray } from "./arbitrary-values.ts";

/** A decoder as JavaScript source, with a way to make inputs for it. */
export interface Recipe {
  readonly source: string;
  readonly sample: Sample;
  /** Whether the source mentions a `self` that no `recursive` has bound yet. */
  readonly isOpen?: boolean;
}

const leaf = (source: string, ...inputs: unknown[]): Recipe => ({
  source,
  sample: inputs.length > 0 ? (dice) => dice.pick(inputs) : stray,
});

export type Constant = readonly [source: string, value: unknown];

const JSON_SCALARS = ["a", "b", "c", 0, 1, 2.5, true, false, null, ...AWKWARD_TEXTS];
const printed = (value: unknown): Constant => [JSON.stringify(value), value];

export const scalar: fc.Arbitrary<Constant> = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...JSON_SCALARS.map(printed)) },
  fc.constantFrom<Constant>(["undefined", undefined], ["NaN", Number.NaN], ["-0", -0], ["3n", 3n]),
);

export const constant: fc.Arbitrary<Constant> = fc.oneof(
  { weight: 5, arbitrary: scalar },
  fc.constantFrom(...[[], [1], {}, { a: 1 }, { type: "a", $ref: "b" }].map(printed)),
);

export function matchOf(constants: readonly Constant[]): Recipe {
  return leaf(`emu.match(${constants.map(([source]) => source).join(", ")})`, ...constants.map(([, value]) => value));
}

export const LENGTH_CHECKS = [
  "emu.minLength(2)",
  "emu.maxLength(2)",
  "emu.maxLength(1)",
  "emu.nonEmpty()",
  "emu.length(2)",
];
export const TEXT_CHECKS = [
  ...LENGTH_CHECKS,
  "emu.pattern(/^a/)",
  "emu.pattern(/b$/u)",
  'emu.startsWith("a")',
  'emu.includes(".")',
];
export const NUMBER_CHECKS = ["min(0)", "min(2)", "max(2)", "max(7n)", "gt(0)", "gt(2)", "lt(7)", "multipleOf(2)"].map(
  (check) => `emu.${check}`,
);

export const someOf = (checks: readonly string[]) =>
  fc.array(fc.constantFrom(...checks), { minLength: 1, maxLength: 3 }).map((chosen) => chosen.join(", "));

const string = leaf("emu.string", "", "a", "b", "ab", "abb", "😀", "a😀");
const number = leaf("emu.number", 0, -0, 1, 2, 2.5, 4, 7, -1, 1e21);
const integer = leaf("emu.integer", 0, 1, 2, 3, 4, 7, -2);

const checked = (base: Recipe, checks: readonly string[]) =>
  someOf(checks).map((list) => ({ ...base, source: `${base.source}.check(${list})` }));

/** Leaves that return their input, and whose JSON Schema says all that they do. */
export const plainLeaf: fc.Arbitrary<Recipe> = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(string, number, integer, leaf("emu.boolean", true, false)) },
  { weight: 2, arbitrary: fc.array(constant, { minLength: 1, maxLength: 3 }).map(matchOf) },
  checked(string, TEXT_CHECKS),
  fc.oneof(checked(number, NUMBER_CHECKS), checked(integer, NUMBER_CHECKS)),
  fc.constantFrom(
    leaf("emu.raw"),
    leaf("emu.present"),
    leaf("emu.nil", null),
    leaf("emu.bigint", 3n),
    leaf("emu.date", new Date(0)),
    leaf('emu.regexp("^a+$")', "a", "aa", "ab"),
    leaf("emu.string.check(emu.uuid())", "123e4567-e89b-12d3-a456-426614174000", "123e4567"),
    leaf("emu.string.check(emu.ipv4())", "192.0.2.1", "192.0.2.256"),
    leaf("emu.string.check(emu.ipv6())", "2001:db8::1", "2001::db8::1"),
    leaf("emu.string.check(emu.isoDate())", "2024-02-29", "2023-02-29"),
    leaf("emu.string.check(emu.hex())", "c0ffee", "coffee"),
    leaf('emu.enumOf({ A: "a", One: 1 })', "a", 1, "A"),
    leaf('emu.fail("never")'),
    matchOf(Array.from({ length: 40 }, (_, index) => printed(index))),
  ),
);

export const exactLeaf: fc.Arbitrary<Recipe> = fc.oneof(
  { weight: 12, arbitrary: plainLeaf },
  constant.map(([source]) => leaf(`emu.succeed(${source})`)),
  fc.constantFrom(leaf("emu.strToBool", "true", "0", "yes"), leaf("emu.blank", "", " \n"), leaf("emu.trimmed", " a ")),
);

export const looseLeaf: fc.Arbitrary<Recipe> = fc.constantFrom(
  leaf("emu.strToInt", "12", " -3 ", "1.5"),
  leaf("emu.strToFloat", "2.5", "1e3", "1,5"),
  leaf("emu.strToBigInt", "12", "x"),
  leaf("emu.strToDate", "2024-02-29", "2024-02-29T10:00Z", "2024-02-30"),
  leaf('emu.strToDateIn("Europe/Oslo")', "2024-02-29T10:00"),
  leaf("emu.flag", "on", "NO", "maybe"),
  leaf("emu.checkbox", "on", ["0", "1"], [], undefined),
  leaf("emu.symbol", "a"),
  leaf("emu.asNumber", 2.5, "2.5", ""),
  leaf("emu.asInteger", 2, "2.0", 2.5),
  leaf("emu.asBoolean", true, "off", 1),
  leaf("emu.asBigInt", 3n, "3"),
  leaf("emu.asDate", 0, "2024-02-29", new Date(5)),
  leaf("emu.asString", "a", 1, null),
  leaf("emu.lowerCased", " A"),
  leaf("emu.array(emu.raw).check(emu.unique())", [1, 2], [{ a: 1 }, { a: 1 }]),
  leaf("emu.string.check(emu.base64())", "ZW11", "ZW1"),
  leaf("emu.multiline", "a\r\nb"),
  leaf('emu.list(emu.strToInt.optional(), { separator: "," })', "1,,2", ["1", "x"], undefined),
  leaf("emu.instanceOf(Map)", new Map()),
  leaf("emu.instanceOf(Array)", [1]),
  leaf("emu.file.check(emu.maxSize(2), emu.mimeType('text/*'))", new File(["a"], "a", { type: "text/plain" })),
  leaf("emu.string.check(emu.email())", "a@example.com", "ü@example.com", "a@"),
  leaf("emu.string.check(emu.url())", "https://example.com/ü", "ftp://example.com"),
  leaf("emu.string.check(emu.isoDateTime())", "2024-02-29T10:00:00Z", "2024-02-29 10:00:00Z"),
  leaf("emu.regexp(/^A/i)", "a", "b"),
  leaf("emu.number.check(emu.multipleOf(0.1))", 0.3, 0.25, 2),
  leaf('emu.custom(spy((input) => typeof input === "string" || "no text"))', "a", 1),
  leaf('emu.custom(spy((input) => (input ? emu.ok([input]) : emu.err("falsy"))))'),
  leaf('emu.from(foreign(spy((value) => (value ? { value } : { issues: [{ message: "falsy", path: ["x"] }] }))))'),
);

export const exactKey = fc.constantFrom(
  string,
  leaf('emu.match("a", "__proto__")', "a", "__proto__"),
  leaf("emu.string.check(emu.minLength(2))", "ab", "abb", "a"),
  leaf("emu.raw", "a", "b"),
  leaf("emu.integer", "1"),
);

export const looseKey = fc.constantFrom(
  leaf("emu.strToInt", "1", "20"),
  leaf("emu.trimmed", " a", "a"),
  leaf("emu.string.map(spy((key) => key.toUpperCase()))", "a", "b"),
);
