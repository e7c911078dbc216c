import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it } from "vitest";
import { counting, hall, linesOf, Thermostat } from "./thermostat.ts";

describe("extend", () => {
  class Smart extends Thermostat.extend().argument("host", emu.string).option("eco", emu.flag.default(false)).build() {
    address() {
      return `${this.room}@${this.host}`;
    }
  }

  it("adds attributes and methods to those of the parent", () => {
    const smart = new Smart("hall", "hub", "F", { owner: "ada", eco: "on", pin: "1" });
    expect(smart.toObject()).toEqual({ room: "hall", unit: "F", target: 20, owner: "ada", host: "hub", eco: true });
    expect([smart.address(), smart.unlocks("1"), smart instanceof Thermostat]).toEqual(["hall@hub", true, true]);
    expect(() => smart.pin).toThrow('cannot read "pin" of Smart');
  });

  it("leaves the parent untouched", () => {
    expect([Thermostat.attributes.length, Smart.attributes.length]).toEqual([5, 7]);
    expect(["host", "eco", "address"].filter((name) => name in hall())).toEqual([]);
    expect(linesOf(() => hall({ eco: true }))).toEqual(['Error at .eco: "eco" is not allowed']);
  });

  it("reports the issues of all levels in one error", () => {
    const Smarter = Smart.extend().argument("port", emu.integer).build();
    expect(linesOf(() => new Smarter(1, undefined, "80", "C", { owner: null, colour: 1 }))).toEqual([
      "Error at .room: expected a string, got a number",
      'Error at .host: "host" is required',
      "Error at .port: expected an integer, got a string",
      'Error at .colour: "colour" is not allowed',
    ]);
    expect(hall().room).toBe("hall");
  });

  it("gives the parent's constructor the parameters that it was written for", () => {
    class Shout extends model().argument("text", emu.string.default("hey")).build() {
      static volume = 11;
      sibling;
      constructor(text = "ho") {
        const sibling = text === "twin" ? new new.target("other", "single") : undefined;
        super(text.toUpperCase());
        this.sibling = sibling;
      }
    }
    const Call = Shout.extend().argument("to", emu.string).build();
    const call = new Call("ada", "twin");
    expect([call.toObject(), call.sibling.toObject()]).toEqual([
      { text: "TWIN", to: "ada" },
      { text: "SINGLE", to: "other" },
    ]);
    expect(Call.decoder().runOrThrow({ to: "bo" }).toObject()).toEqual({ text: "HO", to: "bo" });
    expect(Call.volume).toBe(11);
  });
});

describe("the body of a class", () => {
  it("keeps its fields out of toObject", () => {
    class Labelled extends Thermostat {
      #prefix = "in the";
      label = `${this.#prefix} ${this.room}`;
    }
    const labelled = Labelled.decoder().runOrThrow({ room: "hall", owner: null });
    expect(labelled.label).toBe("in the hall");
    expect(labelled.toObject()).not.toHaveProperty("label");
  });

  it("cannot replace a guard with a field", () => {
    class Careless extends Thermostat {
      target = "warm";
    }
    expect(() => new Careless("hall", "C", { owner: null })).toThrow("Cannot redefine property: target");
  });

  it("can override an accessor, and offer a view of a hidden attribute", () => {
    class Masked extends Thermostat {
      get room() {
        return super.room.toUpperCase();
      }
      get pin() {
        return "*".repeat(this.attrs.pin.length);
      }
    }
    const masked = new Masked("hall", "C", { owner: null, pin: "123" });
    expect([masked.room, masked.toObject().room, masked.attrs.room, masked.pin]).toEqual([
      "HALL",
      "HALL",
      "hall",
      "***",
    ]);
  });
});

describe("a constructor under decoder()", () => {
  const pair = (seen) => model().argument("a", counting(seen)).option("b", counting(seen)).build();

  it("gets the inputs, and only one that it replaces is decoded anew", () => {
    const seen = [];
    class Padded extends pair(seen) {
      constructor(a, options) {
        super(`${a}0`, { ...options });
      }
    }
    expect(Padded.decoder().runOrThrow({ a: "1", b: "2" }).toObject()).toEqual({ a: 10, b: 2 });
    expect(seen).toEqual(["1", "2", "10"]);
  });

  it("may construct and decode other models before super", () => {
    const seen = [];
    const Other = pair([]);
    class Busy extends pair(seen) {
      constructor(...args) {
        const others = [new Other("7"), Other.decoder().runOrThrow({ a: "8" })];
        super(...args);
        this.others = others.map(({ a }) => a);
      }
    }
    expect(Busy.decoder().runOrThrow({ a: "1" })).toMatchObject({ a: 1, others: [7, 8] });
    expect(seen).toEqual(["1"]);
  });

  it("shares no default with a second instance that it makes", () => {
    class Twin extends model().option("tags", emu.array(emu.string).default([])).option("last", emu.boolean).build() {
      twin = this.last ? undefined : new Twin({ last: true });
    }
    const first = Twin.decoder().runOrThrow({});
    expect(first.twin.tags).not.toBe(first.tags);
  });

  it("leaves nothing behind when it throws", () => {
    const seen = [];
    let isBroken = true;
    class Flaky extends pair(seen) {
      constructor(...args) {
        if (isBroken) throw new RangeError("not yet");
        super(...args);
      }
    }
    expect(() => Flaky.decoder().run({ a: "1" })).toThrow("not yet");
    isBroken = false;
    expect([new Flaky("1").a, seen]).toEqual([1, ["1", "1"]]);
  });
});
