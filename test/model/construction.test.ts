import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it, vi } from "vitest";
import { errorOf, hall, linesOf, Thermostat } from "./thermostat.ts";

describe("arguments", () => {
  it("come by position, and options by name after them", () => {
    expect(hall({ target: 68 }).toObject()).toStrictEqual({ room: "hall", unit: "F", target: 68, owner: null });
    expect(new Thermostat("hall", undefined, { owner: "ada" }).unit).toBe("C");
  });

  it("move to the end, in declared order, when they may be left out", () => {
    const Row = model()
      .argument("a", emu.string)
      .argument("b", emu.string.default("B").check(emu.nonEmpty()))
      .argument("c", emu.string.optional())
      .argument("d", emu.string.nullable())
      .build();
    expect(new Row("1", "2").toObject()).toStrictEqual({ a: "1", b: "B", d: "2" });
    expect(new Row("1", "2", "3", "4").toObject()).toStrictEqual({ a: "1", d: "2", b: "3", c: "4" });
  });

  it("are missing when undefined, even for a decoder that takes anything", () => {
    const Box = model().argument("content", emu.raw).build();
    expect(linesOf(() => new Box(undefined))).toEqual(['Error at .content: "content" is required']);
  });

  it("are counted, apart from trailing undefined", () => {
    expect(errorOf(() => new Thermostat("hall", "C", { owner: null }, 1)).issues).toEqual([
      {
        code: "too_big",
        message: "expected at most 3 arguments, got 4",
        path: [],
        unit: "items",
        inclusive: true,
        max: 3,
      },
    ]);
    expect(new Thermostat("hall", "C", { owner: null }, undefined).room).toBe("hall");
  });

  it("are not mistaken for options where there are none", () => {
    const Tag = model().argument("label", emu.string).build();
    expect(linesOf(() => new Tag("a", "b"))).toEqual(["Error at the root: expected at most 1 argument, got 2"]);
    expect(linesOf(() => new Tag("a", undefined, 1))).toEqual([
      "Error at the root: expected at most 1 argument, got 3",
    ]);
    expect(linesOf(() => new Tag("a", { b: 1 }))).toEqual(['Error at .b: "b" is not allowed']);
    expect(new Tag("a", {}).label).toBe("a");
  });
});

describe("options", () => {
  it("may be null but not left out when required and nullable", () => {
    expect(hall().owner).toBe(null);
    for (const options of [undefined, {}, { owner: undefined }]) {
      expect(linesOf(() => new Thermostat("hall", "C", options))).toEqual(['Error at .owner: "owner" is required']);
    }
  });

  it("may be left out but not null when neither", () => {
    expect(hall({ pin: undefined }).unlocks(undefined)).toBe(true);
    expect(linesOf(() => hall({ pin: null }))).toEqual(["Error at .pin: expected a string, got null"]);
  });

  it.each([
    ["nullish", emu.string.nullish()],
    ["defaulted", emu.string.default("a")],
  ])("stay required with a %s decoder", (_, decoder) => {
    const Note = model().option("text", decoder, { required: true }).build();
    expect(linesOf(() => new Note({}))).toEqual(['Error at .text: "text" is required']);
    expect(Note.decoder().run({}).ok).toBe(false);
    expect(new Note({ text: "b" }).text).toBe("b");
  });

  it("are refused by name when unknown, the name of an argument included", () => {
    expect(linesOf(() => hall({ colour: "red", room: "attic" }))).toEqual([
      'Error at .colour: "colour" is not allowed',
      'Error at .room: "room" is not allowed',
    ]);
  });

  it("refuse a __proto__ key, and take nothing from it", () => {
    const options = JSON.parse('{ "__proto__": { "owner": "eve" } }');
    expect(errorOf(() => new Thermostat("hall", "C", options)).issues.map(({ code, path }) => [code, ...path])).toEqual(
      [
        ["missing", "owner"],
        ["unknown_key", "__proto__"],
      ],
    );
  });

  it.each([
    [null, "null"],
    ["fast", "a string"],
    [[], "an array"],
    [new Map(), "a Map"],
  ])("must be an object, not %o", (options, got) => {
    const Fan = model().option("speed", emu.number).build();
    expect(linesOf(() => new Fan(options))).toEqual([`Error at the root: expected an object of options, got ${got}`]);
  });

  it("are read once each, also from a getter of a class", () => {
    const read = vi.fn(() => "ada");
    class Given {
      get owner() {
        return read();
      }
    }
    expect(new Thermostat("hall", "C", new Given()).owner).toBe("ada");
    expect(read).toHaveBeenCalledTimes(1);
  });
});

describe("issues", () => {
  it("all come in one error, in declared order", () => {
    expect(linesOf(() => new Thermostat(1, "K", { colour: "red", target: "warm" }))).toEqual([
      "Error at .room: expected a string, got a number",
      'Error at .unit: expected "C" or "F"',
      "Error at .target: expected a number, got a string",
      'Error at .owner: "owner" is required',
      'Error at .colour: "colour" is not allowed',
    ]);
  });

  it("take the wording of mapError, also for what is missing", () => {
    const User = model().option("name", emu.string.mapError("Enter a name"), { required: true }).build();
    expect(linesOf(() => new User({}))).toEqual(["Error at .name: Enter a name"]);
  });

  it("do not hide the exception of a callback", () => {
    const Bomb = model().argument("fuse", emu.string.map(JSON.parse)).build();
    expect(() => new Bomb("{")).toThrow(SyntaxError);
  });
});

describe("defaults", () => {
  it("are never shared when static", () => {
    const Cart = model()
      .option("items", emu.array(emu.array(emu.string)).default([[]]))
      .build();
    new Cart().items[0].push("tea");
    Cart.decoder().runOrThrow({}).items[0].push("milk");
    expect(new Cart().items).toEqual([[]]);
  });

  it("are computed once for each instance that needs one when dynamic, and at no other time", () => {
    let count = 0;
    const next = emu.integer.default(() => ++count);
    const Ticket = model().argument("id", next).option("seat", next).build();
    Ticket.decoder()["~standard"].jsonSchema.input({ target: "draft-07" });
    expect([Ticket.attributes.length, count]).toEqual([2, 0]);
    const tickets = [new Ticket(), new Ticket(50), Ticket.decoder().runOrThrow({})];
    expect(tickets.map(({ id, seat }) => [id, seat])).toEqual([
      [1, 2],
      [50, 3],
      [4, 5],
    ]);
  });
});
