import { format, inspect } from "node:util";
import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { describe, expect, it } from "vitest";
import { errorOf, hall } from "./thermostat.ts";

describe.each(["protected", "private"])("%s", (level) => {
  class Account extends model()
    .option("id", emu.string, { write: level })
    .option("password", emu.string.check(emu.minLength(6)), { read: level })
    .option("token", emu.string, { read: level, write: level })
    .build() {
    secrets() {
      return { ...this.attrs };
    }
    renew(id: string, token: string) {
      this.attrs.id = id;
      this.attrs.set("token", token);
    }
  }
  const given = { id: "a1", password: "SECRET-1", token: "SECRET-2" };
  const refusal = (use, name) =>
    new TypeError(`emu: cannot ${use} "${name}" of Account: it is ${level}; methods of the class use this.attrs`);

  it.each(["password", "token"])("refuses a read of %s from outside", (name) => {
    expect(() => new Account(given)[name]).toThrow(refusal("read", name));
  });

  it.each(["id", "token"])("refuses a write of %s from outside", (name) => {
    const account = new Account(given);
    expect(() => Object.assign(account, { [name]: "x" })).toThrow(refusal("write", name));
    expect(() => account.set(name, "x")).toThrow(refusal("write", name));
    expect(account.secrets()).toEqual(given);
  });

  it("leaves the other direction, and the class's own methods, open", () => {
    const account = new Account(given);
    account.set("password", "SECRET-3");
    account.renew("a2", "SECRET-4");
    expect(account.id).toBe("a2");
    expect(account.secrets()).toStrictEqual({ id: "a2", password: "SECRET-3", token: "SECRET-4" });
  });

  it("keeps a value out of every copy", () => {
    const account = new Account(given);
    const copies = [
      account.toObject(),
      account.toJSON(),
      JSON.parse(JSON.stringify(account)),
      structuredClone(account),
    ];
    for (const copy of [...copies, { ...account }]) expect(copy).toStrictEqual({ id: "a1" });
  });

  it("keeps a value out of inspect and of errors", () => {
    const account = new Account(given);
    expect(inspect(account, { showHidden: true, getters: true, depth: null })).toBe("Account { id: 'a1' }");
    const texts = [
      format("%o %O %s %j", account, account, account, account),
      inspect(account, { customInspect: false, getters: true }),
      inspect(errorOf(() => account.set("password", "SECRE"))),
      inspect(errorOf(() => new Account({ ...given, id: 1, token: ["SECRET"] }))),
    ];
    for (const text of texts) expect(text).not.toContain("SECRE");
  });
});

describe("an instance", () => {
  const Link = model().option("next", emu.raw).build();

  it("gives a fresh object each time, without what is unset", () => {
    const thermostat = hall();
    thermostat.toObject().room = 1;
    expect(thermostat.room).toBe("hall");
    expect(new Link().toObject()).toStrictEqual({});
  });

  it("serializes the models that it holds", () => {
    expect(JSON.stringify(new Link({ next: hall({ pin: "1" }) }))).toBe(`{"next":${JSON.stringify(hall())}}`);
  });

  it("equals another by its readable attributes", () => {
    expect(hall()).toStrictEqual(hall());
    expect(hall()).not.toEqual(hall({ target: 1 }));
  });

  it("cannot lose a guard", () => {
    const thermostat = hall();
    expect(Reflect.deleteProperty(thermostat, "room")).toBe(false);
    expect(Reflect.defineProperty(thermostat, "room", { value: 1 })).toBe(false);
  });

  it("refuses a misspelled name in attrs", () => {
    expect(() => Object.assign(hall().attrs, { pni: "1" })).toThrow(TypeError);
  });

  it("is inspected within the depth, and in a cycle", () => {
    const link = new Link({ next: new Link({ next: 1 }) });
    expect(inspect(link, { depth: 0 })).toBe("Model { next: [Model] }");
    link.next.next = link;
    expect(inspect(link, { depth: null })).toBe("Model { next: Model { next: [Circular] } }");
    expect(inspect(new (class extends Link {})())).toBe("Model {}");
  });
});
