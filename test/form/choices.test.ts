import * as emu from "emu-decode";
import { form, initialState } from "emu-decode/form";
import { expect, test } from "vitest";
import { sent } from "./browser.ts";

/** An edit form with one field, and this stored value. */
function editing(decoder, a) {
  const whole = form(emu.object({ a: decoder }));
  return { whole, field: whole.view(initialState(whole, { a })).field("a") };
}

test("a number to choose is spelled as its decoder's locale reads it", async () => {
  const { whole, field } = editing(emu.strToFloatIn("de"), 1.125);
  expect(field.option(1.125)).toStrictEqual({ value: "1,125", selected: true });
  expect(field.option(1125).selected).toBe(false);
  const radios = [1.125, 1125].map((size) => field.input("radio", size));
  expect((await whole.submit(sent(radios))).value).toStrictEqual({ a: 1.125 });
});

test("so is one in a group of boxes, while text stays as it is given", async () => {
  const { whole, field } = editing(emu.list(emu.strToFloatIn("de")), [0.5, 2]);
  const boxes = [0.5, 1.5, 2].map((size) => field.input("checkbox", size));
  expect((await whole.submit(sent(boxes))).value).toStrictEqual({ a: [0.5, 2] });
  expect(field.option("1.500").value).toBe("1.500");
});

test("a list with a separator ticks the box of each item, and is one text in a text input", async () => {
  const { whole, field } = editing(emu.list(emu.match("a", "b", "c"), { separator: "," }), ["a", "c"]);
  const boxes = ["a", "b", "c"].map((tag) => field.input("checkbox", tag));
  expect((await whole.submit(sent(boxes))).value).toStrictEqual({ a: ["a", "c"] });
  expect([field.values, field.value, field.input("text").value]).toStrictEqual([["a", "c"], "a,c", "a,c"]);
  const typed = whole.view((await whole.submit("a=a, b")).state).field("a");
  expect(typed.option("b").selected).toBe(true);
});
