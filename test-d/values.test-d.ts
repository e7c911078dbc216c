import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

// Primitives
expectType<[string, string]>(sides(emu.string));
expectType<[boolean, boolean]>(sides(emu.boolean));
expectType<[bigint, bigint]>(sides(emu.bigint));
expectType<[Date, Date]>(sides(emu.date));
expectType<[number, number]>(sides(emu.number));
expectType<[number, number]>(sides(emu.float));
expectType<[number, number]>(sides(emu.integer));
expectType<[null, null]>(sides(emu.nil));
expectType<[unknown, Anything]>(sides(emu.raw));
expectType<[NonNullable<unknown>, Anything]>(sides(emu.present));
expectError(emu.string());

// Constants
expectType<["N" | 1 | null, "N" | 1 | null]>(sides(emu.match("N", 1, null)));
expectType<[readonly [1, 2] | { readonly at: readonly [0] }, [1, 2] | { at: [0] }]>(
  sides(emu.match([1, 2], { at: [0] })),
);
const units = ["C", "F"] as const;
expectType<["C" | "F", "C" | "F"]>(sides(emu.match(...units)));
expectType<[42, Anything]>(sides(emu.succeed(42)));
expectType<[never, never]>(sides(emu.fail("no")));

// Text
expectType<[string, string]>(sides(emu.regexp(/a/)));
expectType<[string, string]>(sides(emu.regexp("a")));
expectType<[symbol, string]>(sides(emu.symbol));
expectType<[string, string]>(sides(emu.trimmed));
expectType<[undefined, string]>(sides(emu.blank));
expectType<[number | undefined, string]>(sides(emu.blank.or(emu.strToInt)));
expectType<[number, string]>(sides(emu.strToInt));
expectType<[number, string]>(sides(emu.strToFloat));
expectType<[bigint, string]>(sides(emu.strToBigInt));
expectType<[boolean, string]>(sides(emu.strToBool));
expectType<[boolean, string]>(sides(emu.flag));
expectType<[Date, string]>(sides(emu.strToDate));
expectType<[Date, string]>(sides(emu.strToDateIn("Europe/Berlin")));
expectType<[number[], string]>(sides(emu.json(emu.array(emu.strToInt))));

// Classes
abstract class Figure {
  abstract area: number;
}
expectType<[RegExp, RegExp]>(sides(emu.instanceOf(RegExp)));
expectType<[Figure, Figure]>(sides(emu.instanceOf(Figure)));
expectError(emu.instanceOf(() => 1));

// custom
expectType<[string, Anything]>(sides(emu.custom((input) => typeof input === "string")));
expectType<[unknown, Anything]>(sides(emu.custom((input) => input === 1 || "must be 1")));
expectType<[number, Anything]>(sides(emu.custom((input) => (input ? emu.ok(1) : emu.err("no")))));
expectType<[number | Date, Anything]>(
  sides(emu.custom((input) => (input ? emu.ok(1) : input === 0 ? emu.ok(new Date()) : "no"))),
);
expectType<emu.Ok<number>>(emu.ok(Math.PI));
expectType<emu.Err>(emu.err("no"));
expectError(emu.custom(() => 1));
expectError(emu.custom(async () => true));

// Other libraries' schemas
declare const foreign: import("@standard-schema/spec").StandardSchemaV1<string, Date>;
expectType<[Date, string]>(sides(emu.from(foreign)));
expectError(emu.from({ parse: String }));
