import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { number, string, strToInt } = emu;

const shape = { id: strToInt, note: string.optional(), page: strToInt.default(1) };
type Output = { id: number; note?: string | undefined; page: number };
type Input = { id: string; note?: string | undefined; page?: string | undefined };
const order = emu.object(shape);

expectType<[Output, Input]>(sides(order));
expectType<[Output, Input]>(sides(emu.strictObject(shape)));
expectType<[{ [key: string]: unknown; id: number }, { [key: string]: Anything; id: string }]>(
  sides(emu.looseObject({ id: strToInt })),
);
expectType<[{ body: unknown }, { body: Anything }]>(sides(emu.object({ body: emu.raw })));
expectType<[{ age: number | undefined }, { age: string }]>(sides(emu.object({ age: emu.blank.or(strToInt) })));
expectError(emu.object({ id: "string" }));
expectError(emu.object({ id: string.optional }));

// A readonly shape gives mutable objects
expectType<[{ id: number }, { id: string }]>(sides(emu.object({ id: strToInt } as const)));

// Numeric keys
const byStatus = emu.object({ 200: strToInt, 404: string.optional() });
expectType<[{ 200: number; 404?: string | undefined }, { 200: string; 404?: string | undefined }]>(sides(byStatus));
expectType<[{ 200: number }, { 200: string }]>(sides(emu.pick(byStatus, "200")));
expectType<[{ 200: number }, { 200: string }]>(sides(emu.omit(byStatus, "404")));

// A key that a conditional spread may leave out
declare const isStaff: boolean;
expectType<[{ id: number; pin?: number }, { id: string; pin?: string }]>(
  sides(emu.object({ id: strToInt, ...(isStaff && { pin: strToInt }) })),
);

// Derived objects
expectType<typeof shape>(order.shape);
expectType<typeof order>(order.describe("An order").with({ maxIssues: 1 }));
expectType<[{ page: number }, { page?: string | undefined }]>(sides(emu.pick(order, "page")));
expectType<[{ id: number }, { id: string }]>(sides(emu.omit(order, "page", "note")));
expectType<[Output, Input]>(sides(emu.omit(order)));
expectType<
  [{ id?: number | undefined; page?: number | undefined }, { id?: string | undefined; page?: string | undefined }]
>(sides(emu.partial(emu.omit(order, "note"))));
expectType<[{ [key: string]: unknown; id: number }, { [key: string]: Anything; id: string }]>(
  sides(emu.pick(emu.looseObject(shape), "id")),
);
expectType<[{ 200: number; 404: number }, { 200: string; 404: number }]>(
  sides(emu.object({ ...byStatus.shape, 404: number })),
);
expectError(emu.pick(order, "total"));
expectError(emu.omit(order, "total"));
expectError(emu.partial(string));

// rule
const ruled = order.rule(["id", "note"], (values) => {
  expectType<{ id: number; note?: string | undefined }>(values);
  return values.id > 0 || "must be positive";
});
expectType<typeof order>(ruled);
expectError(order.rule(["total"], () => true));
expectError(order.rule([], () => true));
expectError(order.rule(["id"], async () => true));

// Collections
expectType<[number[], string[]]>(sides(emu.array(strToInt)));
expectType<[[string, number], [string, string]]>(sides(emu.tuple(string, strToInt)));
expectType<[[], []]>(sides(emu.tuple()));
expectType<[Record<string, number>, Record<string, string>]>(sides(emu.record(string, strToInt)));
expectType<[Record<number, string>, Record<string, string>]>(sides(emu.record(strToInt, string)));
expectType<[{ a?: number; b?: number }, { a?: string; b?: string }]>(sides(emu.record(emu.match("a", "b"), strToInt)));
expectType<[Map<number, Date>, Record<string, string> | Map<string, string>]>(
  sides(emu.mapOf(strToInt, emu.strToDate)),
);
// An object has no key that is a number
expectType<[Map<number, string>, Map<number, string>]>(sides(emu.mapOf(number, string)));
expectError(emu.record(emu.date, string));
expectError(emu.array([string]));
