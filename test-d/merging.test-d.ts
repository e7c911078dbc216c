import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { type Anything, sides } from "./sides.js";

const { at, atIndex, combine, fail, fromKey, integer, mapN, match, number, string, strToInt, succeed } = emu;

// Keys and indexes
expectType<[number, { id: string }]>(sides(fromKey("id", strToInt)));
expectType<[number, { page?: string | undefined }]>(sides(fromKey("page", strToInt.default(1))));
expectType<[number | null, { id?: string | undefined }]>(sides(emu.fromKeyOrNil("id", strToInt)));
expectType<[number, { a: { b: string } }]>(sides(at("a", "b", strToInt)));
expectType<[string | undefined, { a: [{ b?: string | undefined }, ...unknown[]] }]>(
  sides(at("a", 0, "b", string.optional())),
);
expectType<[number, [unknown, string, ...unknown[]]]>(sides(atIndex(1, strToInt)));
expectType<[number, [...unknown[], string]]>(sides(atIndex(-1, strToInt)));
expectType<[number, unknown[]]>(sides(atIndex(1000, strToInt)));
expectError(fromKey(string, "id"));
expectError(at("a", "b"));

// mapN
const direction = match("N")
  .to([0, -1])
  .or(match("E").to([-1, 0]))
  .or(match("S").to([0, 1]))
  .or(match("W").to([1, 0]));
const wind = mapN(
  fromKey("direction", direction),
  fromKey("speed", emu.strToFloat),
  ([x, y], speed) => [x * speed, y * speed] as const,
);
expectType<emu.Decoder<readonly [number, number], { direction: "N" | "E" | "S" | "W"; speed: string }>>(wind);
expectType<[string, string]>(sides(mapN(string, strToInt, (text, n) => text.repeat(n))));
expectType<[[string, number], string]>(sides(mapN(string, strToInt, (...values) => values)));
expectType<[number, number]>(sides(mapN(number, integer, Math.max)));
expectError(mapN(string, strToInt, () => 1));
expectError(mapN(string, strToInt, (text) => text));
expectError(mapN(string, strToInt, (text, n, extra) => [text, n, extra]));
expectError(mapN(string, strToInt, (n: number, text: string) => text.repeat(n)));
expectError(mapN(string, strToInt));

// Inputs merge at any depth, and the stricter reader of a key wins
declare const both: (first: unknown, second: unknown) => 0;
expectType<[0, { a: { b: string; c?: number | undefined } }]>(
  sides(mapN(at("a", "b", string), at("a", "c", number.optional()), both)),
);
expectType<[0, { a: string }]>(sides(mapN(fromKey("a", string.optional()), fromKey("a", string), both)));
expectType<[0, { a: string }]>(sides(mapN(fromKey("a", emu.raw), fromKey("a", string), both)));
expectType<[0, { a: Date }]>(sides(mapN(emu.raw, fromKey("a", emu.date), both)));
expectType<[0, [string, number, ...unknown[]]]>(sides(mapN(atIndex(0, string), atIndex(1, number), both)));
expectType<[0, { a: string; b: number }[]]>(
  sides(mapN(emu.array(fromKey("a", string)), emu.array(fromKey("b", number)), both)),
);

// Interfaces merge as object types do
interface Address {
  city: string;
  zip?: string;
}
declare const address: emu.Decoder<Address, Address>;
expectType<[0, { city: string; zip?: string; id: string }]>(sides(mapN(address, fromKey("id", string), both)));
expectType<[0, Address]>(sides(mapN(address, address, both)));
expectType<[{ address: Address; id: string }, { city: string; zip?: string; id: string }]>(
  sides(combine({ address, id: fromKey("id", string) })),
);

// combine
const order = combine({
  id: fromKey("orderID", strToInt),
  note: fromKey("note", string.optional()),
  to: combine({ city: at("ship", "city", string), when: at("ship", "when", emu.date) }),
  whole: emu.raw,
});
expectType<
  [
    { id: number; note?: string | undefined; to: { city: string; when: Date }; whole: unknown },
    { orderID: string; note?: string | undefined; ship: { city: string; when: Date } },
  ]
>(sides(order));
expectType<{ a: { b: { c: { d: { e: { f: string; g: number } } } } } }>(
  sides(combine({ f: at("a", "b", "c", "d", "e", "f", string), g: at("a", "b", "c", "d", "e", "g", number) }))[1],
);
expectType<[{ a: string; c: string }, { a: string; c: string } | { b: string; c: string }]>(
  sides(combine({ a: fromKey("a", string).or(fromKey("b", string)), c: fromKey("c", string) })),
);
expectType<[{ one: 1 }, Anything]>(sides(combine({ one: succeed(1) })));

// andThen
const positive = strToInt.andThen((n) => (n > 0 ? succeed(n) : fail("must be positive")));
expectType<emu.Decoder<number, string>>(positive);
expectType<[string, Anything]>(
  sides(emu.raw.andThen((input) => (typeof input === "string" ? succeed(input) : fail("no")))),
);
expectType<[string, { version: number; name: string } | { version: number; fullName: string }]>(
  sides(
    fromKey("version", integer).andThen((version) =>
      version < 2 ? fromKey("name", string) : fromKey("fullName", string),
    ),
  ),
);
expectType<[number, { kind: "dot"; x: string }]>(sides(fromKey("kind", match("dot")).andThen(fromKey("x", strToInt))));
expectError(string.andThen((text) => text.length));

// assign
const box = succeed({})
  .assign("width", fromKey("w", strToInt))
  .assign("label", (soFar) => {
    expectType<{ width: number }>(soFar);
    return fromKey("label", string.optional());
  });
expectType<[{ width: number; label?: string | undefined }, { w: string; label?: string | undefined }]>(sides(box));
expectType<{ width: number; label: Date }>(sides(box.assign("label", fromKey("on", emu.date)))[0]);
expectError(string.assign("length", number));
