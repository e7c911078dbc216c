// What a server may want to send to its page, for the tests of each framework's serializer.
import { parse } from "node:querystring";
import * as emu from "../../dist/node.js";

const nested = emu.lazy(() => emu.array(nested));
const complaining = (details) => emu.string.check(() => ({ message: "is taken", name: "taken", details }));

const FAILURES = {
  "a wrong type": emu.object({ rows: emu.array(emu.integer) }).run({ rows: ["1"] }),
  "a missing key": emu.object({ id: emu.string }).run({}),
  "keys that objects inherit": emu.strictObject({}).run({ constructor: 1, toString: 1, toJSON: 1 }),
  "constants that JSON lacks": emu.match(1n, undefined, Number.NaN, Number.POSITIVE_INFINITY, "$1").run(null),
  "a union": emu.oneOf(emu.string, emu.match(1n), emu.date).run(true),
  "a pattern": emu.regexp(/^a$/u).run("b"),
  "a hint": emu.strToInt.run('"1"'),
  "broken JSON": emu.json(emu.raw).run("{,"),
  "a form in conflict": emu.params(emu.object({ a: emu.string })).run("a=1&a[b]=2"),
  "bigint limits": emu.bigint.check(emu.min(2n ** 64n), emu.multipleOf(2n)).run(1n),
  "a date limit": emu.date.check(emu.max(new Date(0))).run(new Date(1)),
  "an upload": emu.file.check(emu.maxSize(1), emu.mimeType("image/png")).run(new File(["ab"], "a.txt")),
  details: complaining({ free: ["ann2", null], tries: 2 }).run("ann"),
  "details with no prototype": complaining({ query: parse("a=1") }).run("ann"),
  "too much depth": nested.run([[[[]]]], { maxDepth: 2 }),
  "too many issues": emu.array(emu.string).run([1, 2, 3], { maxIssues: 2 }),
};

/** Inputs with no prototype, as Node's and Hono's parsers make them. */
const query = parse("a=1&constructor=2");

const SUCCESSES = {
  "an object": emu.object({ a: emu.strToBigInt, constructor: emu.string }).run(query),
  "a loose object": emu.looseObject({}).run(query),
  "a record": emu.record(emu.string, emu.string).run(query),
  "a join": emu.allOf(emu.object({ a: emu.string }), emu.record(emu.string, emu.string)).run(query),
  "a map": emu.mapOf(emu.string, emu.strToInt).run(query),
  "a form as it is": emu.params(emu.raw).run("a[b]=1&c[][d]=2"),
  "a flat record as it is": emu.params(emu.raw).run(query),
  "dates and sets": emu.tuple(emu.strToDate, emu.setOf(emu.integer), emu.blank).run(["2025-03-04", [1], ""]),
};

const form = emu.object({
  constructor: emu.string.check(emu.maxLength(9), emu.pattern(/^a+$/)),
  count: emu.strToBigInt.check(emu.min(1n), emu.max(2n ** 64n)),
  due: emu.strToDate.check(emu.min(new Date(0))),
  rows: emu.list(emu.object({ kg: emu.strToFloat.check(emu.max(25)), ok: emu.checkbox })),
  scans: emu.list(emu.file.check(emu.mimeType("image/png"))),
});

export const failures = Object.values(FAILURES);
export const successes = Object.values(SUCCESSES);

/** `[name, value, what should arrive]`, for what is plain JSON. */
export const reports = [
  ...Object.entries(FAILURES).flatMap(([name, result]) => [
    [`the result for ${name}`, result, result],
    [`the issues for ${name}`, result.issues, result.issues],
    [`fieldErrors for ${name}`, emu.fieldErrors(result.issues), { ...emu.fieldErrors(result.issues) }],
  ]),
  ["fieldErrors of no issues", emu.fieldErrors([]), {}],
  ["constraints", emu.constraints(form), { ...emu.constraints(form) }],
];

/** The same for outputs, which may hold dates, bigints, maps and sets. */
export const outputs = Object.entries(SUCCESSES).map(([name, result]) => [`the result for ${name}`, result, result]);

export const errorsWithProtoKey = emu.fieldErrors(emu.strictObject({}).run(JSON.parse('{"__proto__":1,"a":1}')).issues);
