import { ok } from "node:assert";
import * as emu from "emu-decode";
import { issuesOf, refuses } from "./expect.js";
import { german } from "./german.js";

type Facts<I> = I extends unknown ? Omit<I, "message" | "path"> : never;

/** Typed as whole issues, so that a field which goes, or a new one which is not optional, is a compile error. */
const CASES: [emu.Decoder<unknown>, unknown, Facts<emu.Issue>][] = [
  [emu.integer, "1", { code: "type", expected: "integer", got: "string" }],
  [emu.fromKey("a", emu.raw), {}, { code: "missing", key: "a" }],
  [emu.strictObject({}), { a: 1 }, { code: "unknown_key", key: "a" }],
  [emu.match("a", 1), 2, { code: "match", expected: ["a", 1] }],
  [emu.nil.or(emu.match(1)), "", { code: "union", expected: [1], types: ["null"], got: "string" }],
  [emu.blank, "a", { code: "format", format: "blank" }],
  [emu.string.check(emu.email()), "", { code: "format", format: "email" }],
  [emu.string.check(emu.url()), "", { code: "format", format: "url" }],
  [emu.string.check(emu.uuid()), "", { code: "format", format: "uuid" }],
  [emu.string.check(emu.ipv4()), "", { code: "format", format: "ipv4" }],
  [emu.string.check(emu.ipv6()), "", { code: "format", format: "ipv6" }],
  [emu.string.check(emu.isoDate()), "", { code: "format", format: "isoDate" }],
  [emu.string.check(emu.isoDateTime()), "", { code: "format", format: "isoDateTime" }],
  [emu.regexp(/a/), "", { code: "format", format: "pattern", pattern: "a" }],
  [emu.number.check(emu.multipleOf(2)), 1, { code: "format", format: "multipleOf", divisor: 2 }],
  [emu.strToBool, "", { code: "format", format: "boolean", expected: ["true", "1", "false", "0"] }],
  [emu.file.check(emu.mimeType("a/b")), new File([], "a"), { code: "format", format: "mimeType", expected: ["a/b"] }],
  [emu.strToInt, "a", { code: "format", format: "integer", reason: "syntax" }],
  [emu.strToFloat, "2e400", { code: "format", format: "number", reason: "range" }],
  [emu.strToFloat, "1,5", { code: "format", format: "number", reason: "separator", separator: "comma" }],
  [emu.strToDate, "a", { code: "format", format: "date", reason: "syntax" }],
  [emu.strToDate, "1/2/2024", { code: "format", format: "date", reason: "order" }],
  [emu.strToDate, "2024-01-01T10:00", { code: "format", format: "date", reason: "offset" }],
  [emu.strToDate, "2024-02-30", { code: "format", format: "date", reason: "calendar" }],
  [emu.json(emu.raw), "", { code: "format", format: "json", reason: "empty" }],
  [emu.json(emu.raw), "\0", { code: "format", format: "json", reason: "encoding" }],
  [emu.json(emu.raw), "[", { code: "format", format: "json", reason: "syntax", line: 1, column: 2 }],
  [emu.params(emu.raw), "a=1&a[b]=2", { code: "format", format: "params", reason: "conflict" }],
  [emu.params(emu.raw), { "a[][b]": ["1", "2"], "a[][c]": "3" }, { code: "format", format: "params", reason: "order" }],
  [emu.number.check(emu.gt(1)), 1, { code: "too_small", min: 1, unit: "value", inclusive: false }],
  [emu.string.check(emu.nonEmpty()), "", { code: "too_small", min: 1, unit: "characters", inclusive: true }],
  [emu.tuple(), [1], { code: "too_big", max: 0, unit: "items", inclusive: true, exact: true }],
  [
    emu.date.check(emu.max(new Date(0))),
    new Date(1),
    { code: "too_big", max: "1970-01-01T00:00:00.000Z", unit: "date", inclusive: true },
  ],
  [emu.file.check(emu.maxSize(0)), new File(["a"], "a"), { code: "too_big", max: 0, unit: "bytes", inclusive: true }],
  [emu.strToBigInt, "1".repeat(4301), { code: "too_big", max: 4300, unit: "digits", inclusive: true }],
  [emu.params(emu.raw, { maxEntries: 0 }), "a=1", { code: "too_big", max: 0, unit: "entries", inclusive: true }],
  [emu.custom(() => false), 1, { code: "custom", generic: true }],
  [emu.lazy(() => emu.raw).with({ maxDepth: 0 }), 1, { code: "too_deep", max: 0 }],
  [emu.nil.with({ maxIssues: 0 }), 1, { code: "too_many_issues", max: 0 }],
];

for (const [decoder, input, facts] of CASES) {
  refuses(decoder, input, facts);
  ok(issuesOf(decoder, input).every((issue) => german(issue) && issue.message && Array.isArray(issue.path)));
}
