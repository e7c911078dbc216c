import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { Thermostat } from "./thermostat.ts";

const namesOf = (Class) => Class.attributes.map(({ name }) => name);

describe("a builder", () => {
  it("is immutable", () => {
    const base = model().argument("id", emu.string);
    const built = [base.option("a", emu.string), base.option("b", emu.string), base].map((each) => each.build());
    expect(built.map(namesOf)).toEqual([["id", "a"], ["id", "b"], ["id"]]);
  });

  it("calls no callback, nor does decoder()", () => {
    const callback = vi.fn();
    const decoders = [emu.lazy(callback), emu.custom(callback).default(callback), emu.raw.optional().map(callback)];
    for (const decoder of decoders) {
      const Built = model().argument("a", decoder).option("b", decoder, { onChange: callback }).build();
      Built.extend().option("c", decoder, { required: true }).build().decoder();
    }
    expect(callback).not.toHaveBeenCalled();
  });

  it("has its methods renamed, also in a subclass", () => {
    const start = model({ argument: "param", option: "setting" });
    const Job = start.param("name", emu.string).setting("tries", emu.integer).build();
    expect(new Job("mail", { tries: 2 }).toObject()).toEqual({ name: "mail", tries: 2 });
    expect(Job.attributes.map(({ kind }) => kind)).toEqual(["argument", "option"]);
    for (const builder of [start, Job.extend()]) expect(Object.keys(builder)).toEqual(["param", "setting", "build"]);
  });

  it.each([
    [{ argument: null }, ["option", "build"]],
    [{ option: null, argument: undefined }, ["argument", "build"]],
    [{ argument: null, option: null }, ["build"]],
    [{ argument: null, option: "argument" }, ["argument", "build"]],
  ])("has its methods removed by %o", (names, left) => {
    expect(Object.keys(model(names))).toEqual(left);
  });

  it.each([
    [{ argument: "build" }, "argument: is reserved"],
    [{ option: "then" }, "option: is reserved"],
    [{ argument: "option" }, "option: must differ from argument"],
    [{ argument: "" }, "argument: "],
    [{ arguments: "param" }, '"arguments" is not allowed'],
    [null, "expected an object, got null"],
  ])("refuses the names %o", (names, fault) => {
    expect(() => model(names)).toThrow(`emu: bad settings for model: ${fault}`);
  });
});

describe("a definition", () => {
  it("refuses a name twice, across kinds and across classes", () => {
    const twice = new TypeError('emu: the attribute "pin" is declared twice');
    expect(() => model().argument("pin", emu.string).option("pin", emu.string)).toThrow(twice);
    expect(() => Thermostat.extend().argument("pin", emu.string)).toThrow(twice);
  });

  it.each(["attrs", "set", "toObject", "toJSON", "constructor", "__proto__", "toString", "hasOwnProperty", "then"])(
    "refuses the reserved name %s",
    (name) => {
      const reserved = new TypeError(`emu: "${name}" is reserved, and cannot name an attribute`);
      expect(() => model().option(name, emu.string)).toThrow(reserved);
    },
  );

  it("refuses the name of a parent's method", () => {
    expect(() => Thermostat.extend().option("unlocks", emu.string)).toThrow('"unlocks" is reserved');
  });

  it.each(["name", "length", "prototype", "attributes", "decoder", "build", "0", "two words"])("allows %s", (name) => {
    const Odd = model().argument("first", emu.string).argument(name, emu.string).build();
    expect(Odd.decoder().runOrThrow(new Odd("a", "b").toObject())[name]).toBe("b");
  });

  it.each([
    [[1, emu.string], "the name of an argument must be a non-empty string"],
    [["", emu.string], "the name of an argument must be a non-empty string"],
    [["a"], 'argument "a" needs a decoder'],
    [["a", emu.email()], 'argument "a" needs a decoder'],
    [
      ["a", emu.string, { read: "secret" }],
      'bad settings for argument "a": read: expected "public", "protected" or "private"',
    ],
    [["a", emu.string, { onChange: 1 }], 'bad settings for argument "a": onChange: expected a function'],
    [["a", emu.string, { required: true }], 'bad settings for argument "a": "required" is not allowed'],
  ])("names the place of misuse %#", (args, message) => {
    expect(() => model().argument(...args)).toThrow(new TypeError(`emu: ${message}`));
  });
});

describe("attributes", () => {
  it("lists names, kinds and descriptions in declared order, frozen", () => {
    expect(Thermostat.attributes).toMatchObject([
      { name: "room", kind: "argument", description: "Where it hangs", read: "public", write: "public" },
      { name: "unit", kind: "argument" },
      { name: "target", kind: "option" },
      { name: "owner", kind: "option" },
      { name: "pin", kind: "option", read: "private", write: "private" },
    ]);
    expect([Thermostat.attributes, ...Thermostat.attributes].every(Object.isFrozen)).toBe(true);
  });

  const described = emu.string.describe("It");
  const endless = emu.lazy(() => endless).nullable();

  it.each([
    ["a default", described.default("a"), "It"],
    ["nullable", described.nullable().check(() => true), "It"],
    ["map", described.map(Number), "It"],
    ["an id", emu.string.describe({ id: "Text", description: "It" }).nullable(), "It"],
    ["a later description", described.nullable().describe("Later"), "Later"],
    ["a type that JSON lacks", emu.bigint.describe("It").nullable(), "It"],
    ["a Zod schema", emu.from(z.string().describe("It")), "It"],
    ["a nullable Zod schema", emu.from(z.string().describe("It").nullable()), "It"],
    ["no Zod union", emu.from(z.string().describe("It").or(z.number())), undefined],
    ["no Zod schema that JSON Schema cannot express", emu.from(z.date()), undefined],
    ["no union", described.or(emu.number), undefined],
    ["no container", emu.array(described), undefined],
    ["no endless recursion", endless, undefined],
  ])("finds a description through %s", (_, decoder, description) => {
    expect(model().option("a", decoder).build().attributes[0].description).toBe(description);
  });
});
