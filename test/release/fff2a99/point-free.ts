// A function that gains a parameter must still fit where it is given an index and an array as well.
import { deepStrictEqual } from "node:assert";
import * as emu from "emu-decode";
import { compile } from "emu-decode/compile";
import { structuredOutput } from "emu-decode/json-schema";
import * as de from "emu-decode/locales/de";
import { model } from "emu-decode/model";
import { gives, issuesOf, refuses } from "./expect.js";

const { string, strToInt } = emu;
const point = emu.object({ x: strToInt });

/** Twice, since an index of 0 would pass for no options. */
const twice = <const T>(value: T): T[] => [value, value];

function allGive(decoders: emu.Decoder<unknown>[], input: unknown, output: unknown): void {
  for (const decoder of decoders) gives(decoder, input, output);
}

allGive(twice(strToInt).map(emu.array), ["1"], [1]);
allGive(twice(strToInt).map(emu.list), "1", [1]);
allGive(twice(strToInt).map(emu.setOf), ["1"], new Set([1]));
allGive(twice(strToInt).map(emu.json), '"1"', 1);
allGive(twice(strToInt).map(emu.from), "1", 1);
allGive(twice(strToInt).map(emu.exactOptional), "1", 1);
allGive(twice(strToInt).map(emu.reverse), 1, "1");
allGive(twice(strToInt).map(compile), "1", 1);
allGive(
  twice(strToInt)
    .map(emu.rest)
    .map((others) => emu.tuple(others)),
  ["1"],
  [1],
);
allGive(twice(point).map(structuredOutput), { x: "1" }, { x: 1 });
allGive(twice(point).map(emu.partial), {}, {});
allGive(twice(point).map(emu.keyOf), "x", "x");
allGive(twice(point.shape).map(emu.object), { x: "1" }, { x: 1 });
allGive(twice(point.shape).map(emu.strictObject), { x: "1" }, { x: 1 });
allGive(twice(point.shape).map(emu.looseObject), { x: "1", y: 2 }, { x: 1, y: 2 });
allGive(twice(point.shape).map(emu.combine), "1", { x: 1 });
allGive(twice({ A: "a" }).map(emu.enumOf), "a", "a");
allGive(twice(() => strToInt).map(emu.lazy), "1", 1);
allGive(twice(() => true).map(emu.custom), 1, 1);
allGive(twice(1).map(emu.succeed), 0, 1);
allGive(twice(Date).map(emu.instanceOf), new Date(0), new Date(0));
allGive(twice("^a").map(emu.regexp), "a", "a");
allGive(twice("de").map(emu.strToIntIn), "1.000", 1000);
allGive(twice("de").map(emu.strToFloatIn), "1,5", 1.5);
allGive(twice("UTC").map(emu.strToDateIn), "1970-01-01", new Date(0));
for (const decoder of twice("m").map(emu.fail)) refuses(decoder, 1, { message: "m" });

const formats: ((message: string, index: number, all: string[]) => emu.Check<string>)[] = [
  emu.email,
  emu.url,
  emu.uuid,
  emu.ipv4,
  emu.ipv6,
  emu.isoDate,
  emu.isoDateTime,
  emu.isoTime,
  emu.isoDuration,
  emu.base64,
  emu.base64url,
  emu.hex,
  emu.cuid,
  emu.cuid2,
  emu.ulid,
  emu.nanoid,
  emu.e164,
  emu.hostname,
  emu.cidr,
];
for (const check of formats.flatMap((format) => ["m", "m"].map(format)))
  refuses(string.check(check), "?", { message: "m" });
for (const check of twice("m").map(emu.nonEmpty)) refuses(string.check(check), "", { message: "m" });

const issues = issuesOf(point, {});
deepStrictEqual(twice(1).map(emu.ok), twice(emu.ok(1)));
deepStrictEqual(twice("m").map(emu.err), twice(emu.err("m")));
deepStrictEqual(twice(point).map(emu.constraints), twice(emu.constraints(point)));
deepStrictEqual(twice(issues).map(emu.fieldErrors), twice(emu.fieldErrors(issues)));
deepStrictEqual([...issues, ...issues].map(de.messages), twice(de.sentences.required));
for (const builder of twice({ argument: "param" }).map(model)) deepStrictEqual(typeof builder.param, "function");
