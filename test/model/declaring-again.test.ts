import * as emu from "emu-decode";
import { model } from "emu-decode/model";
import { expect, test } from "vitest";

test("a default is computed from the earlier attributes", () => {
  class Span extends model()
    .argument("from", emu.strToInt)
    .argument("to", emu.strToInt, { default: ({ from }) => from + 1 })
    .option("label", emu.string, { default: (earlier) => Object.entries(earlier).join(" ") })
    .build() {}
  expect(new Span("1").toObject()).toEqual({ from: 1, to: 2, label: "from,1 to,2" });
  expect(Span.decoder().runOrThrow({ from: "1", to: "5" }).label).toBe("from,1 to,5");
  expect(() => new Span("x")).toThrow(/Error at .from/);
  expect(() => model().option("a", emu.string, { required: true, default: () => "" })).toThrow(/required and have/);
});

test("all callbacks run in order, the parent's first, and the parent keeps only its own", () => {
  const calls = [];
  const note = (name) => (_, next) => calls.push(`${name} ${next}`);
  class Parent extends model()
    .argument("n", emu.number, { onChange: [note("a"), note("b")] })
    .build() {}
  class Child extends Parent.extend()
    .argument("n", emu.number, { onChange: note("c") })
    .build() {}
  new Child(0).n = 1;
  new Parent(0).n = 2;
  expect(calls).toEqual(["a 1", "b 1", "c 1", "a 2", "b 2"]);
});

test("a subclass changes an attribute's decoder, default and visibility, and leaves the parent alone", () => {
  class Parent extends model().argument("id", emu.string).option("pin", emu.string.default("0")).build() {}
  class Child extends Parent.extend()
    .option("pin", emu.string.default("1"), { read: "private" })
    .argument("id", emu.strToInt)
    .build() {
    peek() {
      return this.attrs.pin;
    }
  }
  expect([new Child("7").toObject(), new Child("7").peek()]).toEqual([{ id: 7 }, "1"]);
  expect(() => new Child("7").pin).toThrow(/private/);
  expect(Child.attributes.map(({ name, read }) => `${name} ${read}`)).toEqual(["id public", "pin private"]);
  expect(new Parent("a").toObject()).toEqual({ id: "a", pin: "0" });
  expect(() => Parent.extend().option("id", emu.string)).toThrow(/declared twice/);
});

test("an attribute whose setter alone is overridden stays readable and is serialized", () => {
  class Parent extends model().argument("name", emu.string).build() {}
  class Child extends Parent {
    set name(value) {
      super.name = value.toUpperCase();
    }
  }
  const child = new Child("a");
  child.name = "b";
  expect([child.name, JSON.stringify(child)]).toEqual(["B", '{"name":"B"}']);
});
