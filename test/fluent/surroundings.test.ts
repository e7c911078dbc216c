import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { reactive } from "vue";

test("a method without its decoder says what to write", () => {
  const { run } = emu.string;
  expect(() => run("a")).toThrow(/write \(input\) => decoder.run\(input\)/);
  expect(() => ["a"].map(emu.string.runOrThrow)).toThrow(/without its decoder/);
  expect(["a", "b"].map(emu.string.runOrThrow, emu.string)).toEqual(["a", "b"]);
});

test("with copy, the output holds none of a reactive proxy's arrays", () => {
  const { string } = emu;
  const form = emu.object({ a: emu.array(string), t: emu.tuple(string), l: emu.list(string), m: emu.match([1]) });
  const state = { a: ["x"], t: ["y"], l: ["z"], m: [1] };
  expect(() => structuredClone(form.runOrThrow(reactive(state)))).toThrow(/could not be cloned/);
  expect(structuredClone(form.runOrThrow(reactive(state), { copy: true }))).toEqual(state);
  expect(structuredClone(form.with({ copy: true }).runOrThrow(reactive(state)))).toEqual(state);
});
