import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it, vi } from "vitest";
import { counting, hall, linesOf } from "./thermostat.ts";

describe("the decoder", () => {
  const seats = emu.strToInt.check(
    emu.min(2, "too few"),
    (n) => n % 2 === 0 || "must be even",
    (n) => n !== 1,
  );
  const Table = model().argument("seats", seats).option("menu", emu.instanceOf(URL)).build();
  const complaints = ["too few", "must be even", "is not valid"].map((message) => `Error at .seats: ${message}`);

  it("coerces, then checks in order, on construction", () => {
    expect(new Table("4").seats).toBe(4);
    expect(linesOf(() => new Table("1"))).toEqual(complaints);
    expect(linesOf(() => new Table("4", { menu: "/menu" }))).toEqual(["Error at .menu: expected a URL, got a string"]);
  });

  it.each([
    ["set", (table, name, input) => table.set(name, input)],
    ["assignment", (table, name, input) => Object.assign(table, { [name]: input })],
    ["attrs", (table, name, input) => Object.assign(table.attrs, { [name]: input })],
    ["attrs.set", (table, name, input) => table.attrs.set(name, input)],
  ])("does the same through %s, where a bad value leaves the old one", (_, write) => {
    const table = new Table("4");
    const menu = new URL("https://example.org");
    write(table, "seats", "6");
    write(table, "menu", menu);
    expect(linesOf(() => write(table, "seats", "1"))).toEqual(complaints);
    expect(linesOf(() => write(table, "menu", {}))).toEqual(["Error at .menu: expected a URL, got an object"]);
    expect(table.seats).toBe(6);
    expect(table.menu).toBe(menu);
  });

  it("runs once for each write, and never for a read", () => {
    const seen = [];
    const counter = new (model().argument("n", counting(seen)).build())("1");
    counter.set("n", "2");
    expect([counter.n, counter.toObject().n, seen]).toEqual([2, 2, ["1", "2"]]);
  });

  it("takes undefined as left out", () => {
    const thermostat = hall({ target: 5 });
    thermostat.target = undefined;
    expect(thermostat.target).toBe(20);
    expect(linesOf(() => thermostat.set("owner", undefined))).toEqual(['Error at .owner: "owner" is required']);
  });

  it.each(["colour", "__proto__", "constructor", Symbol("s")])("is not found for the name %s", (name) => {
    expect(() => hall().set(name, {})).toThrow(new TypeError(`emu: Thermostat has no attribute "${String(name)}"`));
  });
});

describe("onChange", () => {
  function watch(decoder, initial, onChange = vi.fn()) {
    const Cell = model().argument("value", decoder, { onChange }).build();
    return { cell: new Cell(initial), Cell, onChange };
  }

  it("gets the old and the new output, on the instance, once the value is stored", () => {
    const calls = [];
    const { cell } = watch(emu.strToInt, "1", function (previous, next) {
      calls.push([previous, next, this.value, this === cell]);
    });
    cell.set("value", "2");
    cell.attrs.value = "3";
    expect(calls).toEqual([
      [1, 2, 2, true],
      [2, 3, 3, true],
    ]);
  });

  it("is silent on construction, on a failed write and on another spelling of the same value", () => {
    const { cell, Cell, onChange } = watch(emu.strToInt, "1");
    Cell.decoder().runOrThrow({ value: "5" });
    expect(() => cell.set("value", "x")).toThrow(emu.DecodeError);
    cell.set("value", " 01");
    expect(onChange).not.toHaveBeenCalled();
  });

  const cyclic = (label) => {
    const node = { label };
    return Object.assign(node, { self: node });
  };
  const deep = () => Array.from({ length: 30_000 }).reduce((inner) => [inner], []);

  it.each([
    ["NaN", Number.NaN, Number.NaN],
    ["signed zeros", 0, -0],
    ["nested content", { a: [1, { b: null }], c: 2 }, { c: 2, a: [1, { b: null }] }],
    ["an object with no prototype", { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    ["dates", new Date(5), new Date(5)],
    ["maps", new Map([["a", [1]]]), new Map([["a", [1]]])],
    ["cycles", cyclic("a"), cyclic("a")],
    ["deep nesting", deep(), deep()],
  ])("sees no change in %s, and still stores the new value", (_, previous, next) => {
    const { cell, onChange } = watch(emu.raw, previous);
    cell.value = next;
    expect(onChange).not.toHaveBeenCalled();
    expect(Object.is(cell.value, next)).toBe(true);
  });

  it.each([
    ["null", null, {}],
    ["an element", [1, 2], [1, 3]],
    ["a length", [], new Array(1)],
    ["a key", { a: undefined }, { b: undefined }],
    ["a further key", { a: 1 }, { a: 1, b: 2 }],
    ["a kind", { a: 1 }, new Map([["a", 1]])],
    ["a time", new Date(5), new Date(6)],
    ["a cycle", cyclic("a"), cyclic("b")],
    ["an instance", new URL("https://example.org"), new URL("https://example.org")],
  ])("sees a change of %s, both ways", (_, previous, next) => {
    const { cell, onChange } = watch(emu.raw, previous);
    cell.value = next;
    cell.value = previous;
    expect(onChange).toHaveBeenCalledTimes(2);
  });

  it("may write again, which is a change of its own", () => {
    const calls = [];
    const { cell } = watch(emu.number, 0, function (previous, next) {
      calls.push([previous, next]);
      this.value = Math.min(next, 10);
    });
    cell.value = 15;
    expect(cell.value).toBe(10);
    expect(calls).toEqual([
      [0, 15],
      [15, 10],
    ]);
  });

  it("does not undo the write when it throws", () => {
    const { cell } = watch(emu.number, 0, () => JSON.parse("{"));
    expect(() => cell.set("value", 1)).toThrow(SyntaxError);
    expect(cell.value).toBe(1);
  });
});

describe("behind a proxy that wraps what it reads, as reactive stores do", () => {
  function observed(target, writes) {
    return new Proxy(target, {
      get(...args) {
        const value = Reflect.get(...args);
        return typeof value === "object" && value !== null ? observed(value, writes) : value;
      },
      set(...args) {
        writes.push(args[1]);
        return Reflect.set(...args);
      },
    });
  }

  it("keeps its guards, its methods and its hidden values", () => {
    const original = hall({ pin: "1234" });
    const proxy = observed(original, []);
    proxy.target = 25;
    expect(() => proxy.set("target", "hot")).toThrow(emu.DecodeError);
    expect(() => proxy.pin).toThrow(TypeError);
    expect([original.target, proxy.unlocks("1234")]).toEqual([25, true]);
    expect({ ...proxy }).toEqual(original.toObject());
  });

  it("shows the proxy the writes of set, attrs and onChange", () => {
    const writes = [];
    const Form = model()
      .option("dirty", emu.boolean, { write: "private" })
      .option("text", emu.string, {
        onChange() {
          this.attrs.dirty = true;
        },
      })
      .build();
    const form = new Form();
    observed(form, writes).set("text", "a");
    expect(new Set(writes)).toEqual(new Set(["text", "dirty"]));
    expect(form.toObject()).toEqual({ text: "a", dirty: true });
  });
});
