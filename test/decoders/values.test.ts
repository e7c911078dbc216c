import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const readers = Object.entries({
  object: (key: string, field: emu.Decoder<unknown>) => emu.object({ [key]: field }).map((output) => output[key]),
  fromKey: (key: string, field: emu.Decoder<unknown>) => emu.fromKey(key, field),
});

describe.each(readers)("%s", (_name, read) => {
  test("reads objects without a prototype, instances and inherited getters", () => {
    class Named {
      get name() {
        return "a";
      }
    }
    class Tagged extends Named {
      [Symbol.toStringTag] = "DateRange";
    }
    class Collection extends Named {
      *[Symbol.iterator]() {}
    }
    const bare = Object.assign(Object.create(null), { name: "a" });
    const inputs = [bare, new Named(), new Tagged(), new Collection(), { name: "a", constructor: 1 }];
    for (const input of inputs) expect(read("name", emu.string).runOrThrow(input)).toBe("a");
    expect(read("message", emu.string).runOrThrow(new Error("a"))).toBe("a");
    expect(read("host", emu.string).runOrThrow(new URL("https://example.org"))).toBe("example.org");
  });

  test.each(["constructor", "toString", "__proto__", "hasOwnProperty"])("finds %s only where it is given", (key) => {
    const field = read(key, emu.raw);
    for (const input of [{}, new (class {})(), Object.create(null)]) {
      expect(faultsOf(field, input)).toEqual([`missing at ${key}`]);
    }
    expect(field.runOrThrow(JSON.parse(`{"${key}":1}`))).toBe(1);
  });

  test("finds a class's own version of a built-in key", () => {
    class Price {
      get valueOf() {
        return 5;
      }
    }
    expect(read("valueOf", emu.number).runOrThrow(new (class extends Price {})())).toBe(5);
  });

  test("tells a key that holds undefined from a missing one", () => {
    expect(faultsOf(read("a", emu.string), { a: undefined })).toEqual(["type at a"]);
    expect(read("a", emu.raw).run({ a: undefined }).ok).toBe(true);
    expect(read("a", emu.raw).run(Object.create({ a: undefined })).ok).toBe(true);
  });
});

test.each([
  ["an array", []],
  ["null", null],
  ["undefined", undefined],
  ["a string", "q"],
  ["a function", () => {}],
  ["a symbol", Symbol("q")],
  ["a bigint", 1n],
  ["a Map", new Map([["q", "a"]])],
  ["a Set", new Set()],
  ["a URLSearchParams", new URLSearchParams("q=a")],
  ["a FormData", new FormData()],
  ["a Headers", new Headers({ q: "a" })],
  ["a Promise", Promise.resolve({})],
  ["a date", new Date(0)],
  ["an invalid date", new Date(Number.NaN)],
  ["a RegExp", /q/],
  ["a WeakMap", new WeakMap()],
  ["an ArrayBuffer", new ArrayBuffer(1)],
  ["a SharedArrayBuffer", new SharedArrayBuffer(1)],
  ["a Uint8Array", new Uint8Array(1)],
  ["a Number", Object(1)],
  ["a String", Object("q")],
])("%s is refused by name, not read as an empty object", (name, input) => {
  const q = emu.string.optional();
  const got = name.replace(/^an? /, "");
  const advice = got === "FormData" || got === "URLSearchParams" ? "; use params" : "";
  for (const decoder of [emu.object({ q }), emu.fromKey("q", q), emu.record(emu.string, q)]) {
    expect(issuesOf(decoder, input)).toStrictEqual([
      { code: "type", message: `expected an object, got ${name}${advice}`, path: [], expected: "object", got },
    ]);
  }
});

test("a class whose tag only contains a built-in's name is an object", () => {
  class Tagged {
    [Symbol.toStringTag] = "PhoneNumber";
  }
  expect(emu.object({}).runOrThrow(new Tagged())).toEqual({});
});

test("a file and an instance have plain names", () => {
  expect(issuesOf(emu.string, new File([], "secret.txt"))).toMatchObject([{ got: "file" }]);
  expect(issuesOf(emu.string, new Error("x"))).toMatchObject([{ got: "object" }]);
});
