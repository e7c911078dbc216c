import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf } from "../support/results.ts";

const shape = { id: emu.strToInt, name: emu.string, role: emu.string.default("guest") };

const builders = { object: emu.object, strictObject: emu.strictObject, looseObject: emu.looseObject };

describe.each(Object.entries(builders))("%s", (_name, build) => {
  const user = build(shape);

  test("decodes each key into a fresh object, in the order of the shape", () => {
    expect(JSON.stringify(user.runOrThrow({ name: "a", id: "1" }))).toBe('{"id":1,"name":"a","role":"guest"}');
    const input = Object.create(null);
    const output = build({}).runOrThrow(input);
    expect(output).not.toBe(input);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });

  test("reports every key", () => {
    expect(faultsOf(user, { id: "x", role: 1 })).toEqual(["format at id", "missing at name", "type at role"]);
  });

  test("extends through its shape", () => {
    expect(user.shape).toEqual(shape);
    const extended = emu.object({ ...user.shape, id: emu.number, age: emu.number });
    expect(extended.runOrThrow({ id: 1, name: "a", age: 2 })).toEqual({ id: 1, name: "a", role: "guest", age: 2 });
  });

  test("treats built-in names as any other key", () => {
    const decoder = build({ a: emu.raw.optional(), constructor: emu.string.optional() });
    expect(Object.keys(decoder.runOrThrow({}))).toEqual([]);
    expect(Object.entries(decoder.runOrThrow({ constructor: "c" }))).toEqual([["constructor", "c"]]);
  });

  test("reads a getter once", () => {
    const get = vi.fn(() => "1");
    const input = Object.defineProperty({ name: "a" }, "id", { get, enumerable: true });
    expect(user.runOrThrow(input).id).toBe(1);
    expect(get).toHaveBeenCalledTimes(1);
  });
});

describe("unknown keys", () => {
  const id = emu.strToInt;

  test("are dropped by object", () => {
    expect(emu.object({ id }).runOrThrow({ id: "1", admin: true })).toStrictEqual({ id: 1 });
  });

  test("are refused by strictObject, each by name, after the known keys", () => {
    expect(issuesOf(emu.strictObject({ id }), { id: "1", admin: undefined })).toStrictEqual([
      { code: "unknown_key", message: '"admin" is not allowed', path: ["admin"], key: "admin" },
    ]);
    expect(faultsOf(emu.strictObject({ id }), JSON.parse('{"b":1,"__proto__":1}'))).toEqual([
      "missing at id",
      "unknown_key at b",
      "unknown_key at __proto__",
    ]);
  });

  test("are kept as they are by looseObject, __proto__ included", () => {
    const input = JSON.parse('{"tags":[],"id":"1","__proto__":{"admin":true}}');
    const output = emu.looseObject({ id }).runOrThrow(input);
    expect(Object.keys(output)).toEqual(["id", "tags", "__proto__"]);
    expect([output.id, output.admin]).toEqual([1, undefined]);
    expect(output.tags).toBe(input.tags);
  });

  test("are own keys only", () => {
    const input = Object.create({ inherited: 1 });
    for (const build of [emu.strictObject, emu.looseObject]) expect(build({}).runOrThrow(input)).toStrictEqual({});
  });
});

describe("derived objects", () => {
  const user = emu.object(shape);

  test("pick keeps the named keys, and omit the others", () => {
    const input = { id: "1", name: "a" };
    expect(emu.pick(user, "role", "id").runOrThrow(input)).toStrictEqual({ id: 1, role: "guest" });
    expect(emu.omit(user, "role", "id").runOrThrow(input)).toStrictEqual({ name: "a" });
    expect(emu.pick(user, "id").shape).toEqual({ id: shape.id });
    expect(Object.keys(user.shape)).toEqual(["id", "name", "role"]);
  });

  test("partial leaves an absent key absent, even one with a default", () => {
    expect(emu.partial(user).runOrThrow({})).toStrictEqual({});
    expect(emu.partial(user).runOrThrow({ id: "1" })).toStrictEqual({ id: 1 });
    expect(faultsOf(emu.partial(user), { name: null })).toEqual(["type at name"]);
  });

  test.each([
    ["pick", (source) => emu.pick(source, "name")],
    ["omit", (source) => emu.omit(source, "id", "role")],
    ["partial", (source) => emu.partial(source)],
  ])("%s treats unknown keys as its source does", (_name, derive) => {
    const input = { name: "a", extra: 1 };
    expect(derive(user).runOrThrow(input)).toEqual({ name: "a" });
    expect(derive(emu.looseObject(shape)).runOrThrow(input)).toEqual(input);
    expect(faultsOf(derive(emu.strictObject(shape)), input)).toEqual(["unknown_key at extra"]);
  });
});

test("a key that was taken out of a loose object does not pass as an unknown one", () => {
  const user = emu.looseObject({ id: emu.string, pw: emu.string });
  for (const open of [emu.omit(user, "pw"), emu.pick(user, "id"), emu.partial(emu.omit(user, "pw"))]) {
    expect(open.runOrThrow({ id: "a", pw: 1, more: 2 })).toEqual({ id: "a", more: 2 });
    expect(emu.params(open).runOrThrow("id=a&pw=1&more=2")).toEqual({ id: "a", more: "2" });
  }
});

test("the order of the input's keys changes nothing, and each is read once", () => {
  const point = emu.object({ x: emu.strToInt, y: emu.number, z: emu.string.optional() });
  let reads = 0;
  const counted = (keys) =>
    Object.defineProperties(
      {},
      Object.fromEntries(keys.map((key) => [key, { enumerable: true, get: () => (++reads && key === "y" ? 2 : "1") }])),
    );
  for (let round = 0; round < 20; round++) {
    for (const keys of [
      ["x", "y"],
      ["y", "x"],
      ["x", "other", "y"],
      ["x", "y", "other"],
    ]) {
      reads = 0;
      expect([JSON.stringify(point.runOrThrow(counted(keys))), reads]).toEqual(['{"x":1,"y":2}', 2]);
      expect([point.accepts(counted(keys)), point.accepts(counted(keys.slice(1)))]).toEqual([true, false]);
    }
  }
});
