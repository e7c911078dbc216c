import { initTRPC } from "@trpc/server";
import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it } from "vitest";
import { faultsOf, messagesOf } from "../support/results.ts";
import { counting, hall, Thermostat } from "./thermostat.ts";

const schemaOf = (decoder, side = "input") => decoder["~standard"].jsonSchema[side]({ target: "draft-2020-12" });

describe("decoder()", () => {
  it("makes an instance of the very class, hidden attributes included, and drops unknown keys", () => {
    class Wall extends Thermostat {}
    const wall = Wall.decoder().runOrThrow({ room: "hall", owner: null, pin: "1", colour: "red" });
    expect(Object.getPrototypeOf(wall)).toBe(Wall.prototype);
    expect({ ...wall }).toStrictEqual({ room: "hall", unit: "C", target: 20, owner: null });
    expect(wall.unlocks("1")).toBe(true);
    expect(Thermostat.decoder().runOrThrow({ room: "hall", owner: null })).not.toBeInstanceOf(Wall);
  });

  it("reports full paths when nested", () => {
    const house = emu.object({ all: emu.array(Thermostat.decoder()) });
    expect(faultsOf(house, { all: [{ room: "a", owner: null }, { unit: "K", owner: 1 }, "hall"] })).toEqual([
      "missing at all.1.room",
      "match at all.1.unit",
      "type at all.1.owner",
      "type at all.2",
    ]);
    expect(messagesOf(Thermostat.decoder(), null)).toEqual(["expected an object, got null"]);
    expect(messagesOf(Thermostat.decoder(), {})).toEqual(['"room" is required', '"owner" is required']);
  });

  it("decodes each attribute once, through a subclass and through another model", () => {
    const seen = [];
    const Inner = model().argument("a", counting(seen)).build().extend().option("b", counting(seen)).build();
    const Outer = model().argument("inner", Inner.decoder()).option("c", counting(seen), { required: true }).build();
    const outer = Outer.decoder().runOrThrow({ inner: { a: "1", b: "2" }, c: "3" });
    expect([outer.inner.a, outer.inner.b, outer.c, seen]).toEqual([1, 2, 3, ["1", "2", "3"]]);
  });

  it("passes an instance as it is, so that a model can be assigned to another's attribute", () => {
    const house = new (model().argument("main", Thermostat.decoder()).build())({ room: "attic", owner: null });
    const thermostat = hall({ pin: "1" });
    house.main = thermostat;
    expect(house.main).toBe(thermostat);
  });

  it("lets a union find the tag", () => {
    const pet = (kind) => model().argument("kind", emu.match(kind)).argument(kind, emu.number).build();
    const [Cat, Dog] = [pet("cat"), pet("dog")];
    const either = emu.oneOf(Cat.decoder(), Dog.decoder());
    expect(either.runOrThrow({ kind: "dog", dog: 1 })).toBeInstanceOf(Dog);
    expect(either.runOrThrow(new Dog("dog", 1))).toBeInstanceOf(Dog);
    expect(faultsOf(either, { kind: "dog", cat: 1 })).toEqual(["missing at dog"]);
    expect(messagesOf(either, { kind: "emu" })).toEqual(['expected "cat" or "dog"']);
  });

  it("reads params", () => {
    const Search = model().argument("q", emu.string).option("page", emu.strToInt.default(1)).build();
    expect(emu.params(Search.decoder()).runOrThrow("q=emu&page=")).toStrictEqual(new Search("emu"));
  });

  it("describes its input as one plain object", () => {
    const { $schema: _, ...schema } = schemaOf(Thermostat.decoder());
    const { $schema: __, ...owner } = schemaOf(emu.string.nullable());
    expect(schema).toStrictEqual({
      type: "object",
      properties: {
        room: { type: "string", description: "Where it hangs" },
        unit: { type: "string", enum: ["C", "F"], default: "C" },
        target: { type: "number", default: 20 },
        owner,
        pin: { type: "string" },
      },
      required: ["room", "owner"],
    });
    expect(Object.keys(schemaOf(Thermostat.decoder(), "output")).filter((key) => key !== "$schema")).toEqual([]);
  });

  it("keeps the description of each sort of option", () => {
    const text = emu.string.describe("It");
    const Notes = model().option("a", text).option("b", text.optional(), { required: true }).build();
    const described = { type: "string", description: "It" };
    expect(schemaOf(Notes.decoder())).toMatchObject({ properties: { a: described, b: described }, required: ["b"] });
  });

  it("serves a model that contains itself", () => {
    const self = emu.lazy(() => Chain.decoder());
    class Chain extends model().option("next", self).build() {}
    expect(new Chain({ next: { next: {} } }).next.next).toBeInstanceOf(Chain);
    expect(faultsOf(Chain.decoder(), { next: { next: 1 } })).toEqual(["type at next.next"]);
    expect(schemaOf(Chain.decoder()).properties.next).toHaveProperty("$ref");
    const loop = {};
    loop.next = loop;
    expect(
      Chain.decoder()
        .run(loop)
        .issues.map(({ code }) => code),
    ).toEqual(["too_deep"]);
  });
});

describe("an async check", () => {
  const asked = [];
  const name = emu.string.checkAsync(async (text) => (asked.push(text) && text !== "root") || "is taken");
  const User = model().option("name", name).build();

  it("runs once under runAsync", async () => {
    asked.length = 0;
    expect((await User.decoder().runAsync({ name: "ada" })).value.name).toBe("ada");
    const { issues } = await emu.array(User.decoder()).runAsync([{ name: "root" }]);
    expect(issues).toMatchObject([{ path: [0, "name"], message: "is taken" }]);
    expect(asked).toEqual(["ada", "root"]);
  });

  it("is never skipped by the constructor or an assignment", () => {
    const user = new User();
    expect(() => new User({ name: "root" })).toThrow("runAsync");
    expect(() => user.set("name", "root")).toThrow("runAsync");
    expect(user.name).toBe(undefined);
  });
});

describe("as a tRPC input", () => {
  const t = initTRPC.create();
  const unlock = t.procedure.input(Thermostat.decoder()).mutation(({ input }) => input.unlocks("1"));
  const caller = t.createCallerFactory(t.router({ unlock }))({});

  it("hands the procedure an instance", async () => {
    expect(await caller.unlock({ room: "hall", owner: null, pin: "1" })).toBe(true);
  });

  it("refuses bad input with its issues", async () => {
    await expect(caller.unlock({ room: "hall" })).rejects.toMatchObject({
      code: "BAD_REQUEST",
      cause: { issues: [{ code: "missing", path: ["owner"] }] },
    });
  });
});
