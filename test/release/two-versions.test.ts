import * as emu from "emu-decode";
import { toJsonSchema } from "emu-decode/json-schema";
import { model } from "emu-decode/model";
import * as released from "emu-decode-released";
import { expect, test } from "vitest";

test.each([
  ['key "a" of object', () => emu.object({ a: released.string })],
  ["the argument of or", () => emu.string.or(released.string)],
  ["argument 1 of pick", () => emu.pick(released.object({}))],
  ["argument 1 of check", () => emu.string.check(released.email())],
  ["the result of the callback of lazy", () => emu.lazy(() => released.string).run("")],
  ['the decoder of argument "a"', () => model().argument("a", released.string)],
  ["argument 1 of toJsonSchema", () => toJsonSchema(released.string)],
])("what the release made is named as such, as %s", (place, mix) => {
  expect(mix).toThrow(new TypeError(`emu: ${place} is from another version of emu-decode; install only one`));
});

test("from takes a decoder of the other version, in both directions", () => {
  expect(emu.array(emu.from(released.strToInt)).runOrThrow(["1"])).toEqual([1]);
  expect(released.array(released.from(emu.strToInt)).runOrThrow(["1"])).toEqual([1]);
});
