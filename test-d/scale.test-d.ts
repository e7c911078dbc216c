// biome-ignore-all format: long lists, several to a line
import * as emu from "emu-decode";
import { expectType } from "tsd";
import { sides } from "./sides.js";

const { fromKey, match, object, strToInt } = emu;

const key = <K extends string>(name: K) => fromKey(name, strToInt);
type Fields<K extends string, Value> = { [P in K]: Value };

// mapN of 20
const sum = emu.mapN(
  key("a"), key("b"), key("c"), key("d"), key("e"), key("f"), key("g"), key("h"), key("i"), key("j"),
  key("k"), key("l"), key("m"), key("n"), key("o"), key("p"), key("q"), key("r"), key("s"), key("t"),
  (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t) =>
    a + b + c + d + e + f + g + h + i + j + k + l + m + n + o + p + q + r + s + t,
);
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j"
  | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s" | "t";
expectType<[number, Fields<Letter, string>]>(sides(sum));

// 50 alternatives
type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";
type Code = `${"a" | "b" | "c" | "d" | "e"}${Digit}`;
const code =
  match("a0").or(match("a1")).or(match("a2")).or(match("a3")).or(match("a4"))
  .or(match("a5")).or(match("a6")).or(match("a7")).or(match("a8")).or(match("a9"))
  .or(match("b0")).or(match("b1")).or(match("b2")).or(match("b3")).or(match("b4"))
  .or(match("b5")).or(match("b6")).or(match("b7")).or(match("b8")).or(match("b9"))
  .or(match("c0")).or(match("c1")).or(match("c2")).or(match("c3")).or(match("c4"))
  .or(match("c5")).or(match("c6")).or(match("c7")).or(match("c8")).or(match("c9"))
  .or(match("d0")).or(match("d1")).or(match("d2")).or(match("d3")).or(match("d4"))
  .or(match("d5")).or(match("d6")).or(match("d7")).or(match("d8")).or(match("d9"))
  .or(match("e0")).or(match("e1")).or(match("e2")).or(match("e3")).or(match("e4"))
  .or(match("e5")).or(match("e6")).or(match("e7")).or(match("e8")).or(match("e9"));
expectType<[Code, Code]>(sides(code));

// 30 steps of assign
type Step = `${"a" | "b" | "c"}${Digit}`;
const grown = emu.succeed({})
  .assign("a0", key("a0")).assign("a1", key("a1")).assign("a2", key("a2")).assign("a3", key("a3"))
  .assign("a4", key("a4")).assign("a5", key("a5")).assign("a6", key("a6")).assign("a7", key("a7"))
  .assign("a8", key("a8")).assign("a9", key("a9")).assign("b0", key("b0")).assign("b1", key("b1"))
  .assign("b2", key("b2")).assign("b3", key("b3")).assign("b4", key("b4")).assign("b5", key("b5"))
  .assign("b6", key("b6")).assign("b7", key("b7")).assign("b8", key("b8")).assign("b9", key("b9"))
  .assign("c0", key("c0")).assign("c1", key("c1")).assign("c2", key("c2")).assign("c3", key("c3"))
  .assign("c4", key("c4")).assign("c5", key("c5")).assign("c6", key("c6")).assign("c7", key("c7"))
  .assign("c8", key("c8")).assign("c9", key("c9"));
expectType<[Fields<Step, number>, Fields<Step, string>]>(sides(grown));

// 20 levels
const nested =
  object({ a: object({ a: object({ a: object({ a: object({ a: object({ a: object({ a:
  object({ a: object({ a: object({ a: object({ a: object({ a: object({ a: object({ a:
  object({ a: object({ a: object({ a: object({ a: object({ a: object({ a: strToInt
  }) }) }) }) }) }) }) }) }) }) }) }) }) }) }) }) }) }) }) });
type Five<T> = { a: { a: { a: { a: { a: T } } } } };
type Twenty<T> = Five<Five<Five<Five<T>>>>;
expectType<[Twenty<number>, Twenty<string>]>(sides(nested));

const path = ["a", "a", "a", "a", "a", "a", "a", "a", "a", "a"] as const;
const deep = emu.at(...path, ...path, strToInt);
expectType<[number, Twenty<string>]>(sides(deep));
expectType<Twenty<string>>(sides(emu.combine({ deep, nested }))[1]);
expectType<Twenty<string>>(sides(deep.andThen(nested))[1]);
