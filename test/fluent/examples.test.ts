import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { faultsOf, messagesOf } from "../support/results.ts";

const direction = emu
  .match("N")
  .to([0, -1])
  .or(emu.match("E").to([-1, 0]))
  .or(emu.match("S").to([0, 1]))
  .or(emu.match("W").to([1, 0]));

test("wind as a vector", () => {
  const wind = emu.mapN(
    emu.fromKey("direction", direction),
    emu.fromKey("speed", emu.strToFloat),
    ([x, y], speed) => [x * speed, y * speed] as const,
  );
  expect(wind.runOrThrow({ direction: "W", speed: "4.5" })).toEqual([4.5, 0]);
  expect(messagesOf(wind, { direction: "up" })).toEqual(['expected "N", "E", "S" or "W"', '"speed" is required']);
});

test("wind as an object", () => {
  const wind = emu.object({ direction, speed: emu.strToFloat });
  expect(wind.runOrThrow({ direction: "S", speed: "2" })).toEqual({ direction: [0, 1], speed: 2 });
});

test("a positive integer through andThen", () => {
  const positive = emu.strToInt.andThen((n) => (n > 0 ? emu.succeed(n) : emu.fail("must be positive")));
  expect(positive.runOrThrow("5")).toBe(5);
  expect(messagesOf(positive, "-5")).toEqual(["must be positive"]);
  expect(faultsOf(positive, "five")).toEqual(["format"]);
});

test("a decoder from scratch", () => {
  const size = emu.raw.andThen((input) => (input instanceof Set ? emu.succeed(input.size) : emu.fail("not a set")));
  expect(size.runOrThrow(new Set("ab"))).toBe(2);
  expect(messagesOf(size, [])).toEqual(["not a set"]);
});

test("two readings of one input", () => {
  expect(emu.mapN(emu.string, emu.strToInt, (text, n) => text.repeat(n)).runOrThrow("3")).toBe("333");
});

test("a version that decides which key is read", () => {
  const name = emu
    .fromKey("version", emu.integer)
    .andThen((version) => (version < 2 ? emu.fromKey("name", emu.string) : emu.fromKey("fullName", emu.string)));
  expect(name.runOrThrow({ version: 1, name: "old", fullName: "new" })).toBe("old");
  expect(name.runOrThrow({ version: 2, name: "old", fullName: "new" })).toBe("new");
  expect(faultsOf(name, { version: 2, name: "old" })).toEqual(["missing at fullName"]);
});

test("a family line as class instances", () => {
  class Person {
    name: string;
    parent: Person | null;
    constructor(name: string, parent: Person | null) {
      this.name = name;
      this.parent = parent;
    }
  }
  const person: emu.Decoder<Person> = emu.mapN(
    emu.fromKey("name", emu.string),
    emu.fromKey("parent", emu.nil.or(emu.lazy(() => person))),
    (name, parent) => new Person(name, parent),
  );
  expect(person.runOrThrow({ name: "child", parent: { name: "mother", parent: null } })).toStrictEqual(
    new Person("child", new Person("mother", null)),
  );
  expect(faultsOf(person, { name: "child", parent: { name: 1, parent: null } })).toEqual(["type at parent.name"]);
});

test("a path that ends early", () => {
  expect(() => emu.at("a", "b", "c", emu.string).runOrThrow({ a: { b: "d" } })).toThrow(
    /^Error at \.a\.b: expected an object, got a string$/,
  );
});
