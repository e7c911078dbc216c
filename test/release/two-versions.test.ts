import { createRequire } from "node:module";
import { join } from "node:path";
import * as emu from "emu-decode";
import { compile } from "emu-decode/compile";
import { toJsonSchema } from "emu-decode/json-schema";
import { model } from "emu-decode/model";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../support/consumer.ts";
import { archiveOf, install, RELEASES } from "./releases.ts";

const scratch = scratchFolder();
const loaders = Object.fromEntries(
  RELEASES.map((release) => [release, createRequire(join(install(archiveOf(release), join(scratch, release)), "_"))]),
);
const otherVersion = (place) => new TypeError(`emu: ${place} is from another version of emu-decode; install only one`);

describe.each(RELEASES)("beside %s", (release) => {
  const released = loaders[release]("emu-decode");

  test.each([
    ['key "a" of object', () => emu.object({ a: released.string })],
    ["the argument of or", () => emu.string.or(released.string)],
    ["argument 1 of pick", () => emu.pick(released.object({}))],
    ["the result of the callback of lazy", () => emu.lazy(() => released.string).run("")],
    ['the decoder of argument "a"', () => model().argument("a", released.string)],
    ["argument 1 of toJsonSchema", () => toJsonSchema(released.string)],
  ])("what the release made is named as such, as %s", (place, mix) => {
    expect(mix).toThrow(otherVersion(place));
  });

  test("the release refuses a current decoder", () => {
    expect(() => released.array(emu.string)).toThrow(TypeError);
  });

  test("from takes a decoder of the other version, in both directions", () => {
    for (const [outer, inner] of [
      [emu, released],
      [released, emu],
    ]) {
      const numbers = outer.array(outer.from(inner.strToInt));
      expect(numbers.runOrThrow(["1"])).toEqual([1]);
      expect(numbers.run(["1", "a"]).issues).toMatchObject([{ code: "custom", path: [1] }]);
    }
  });

  test("each version writes the JSON Schema of its own decoders", () => {
    for (const { array, string } of [emu, released]) {
      const schema = array(string)["~standard"].jsonSchema.input({ target: "draft-07" });
      expect(schema).toMatchObject({ type: "array", items: { type: "string" } });
    }
  });
});

test("a check of 3eda2e0 is named as such", () => {
  expect(() => emu.string.check(loaders["3eda2e0"]("emu-decode").email())).toThrow(otherVersion("argument 1 of check"));
});

// A check holds no node, so nothing refuses these. They hand over a `Demand` and a `Failure`, which must still fit.
describe.each(RELEASES.slice(1))("a check of %s means what the current one does:", (release) => {
  const released = loaders[release]("emu-decode");

  test.each([
    ["email", emu.string, (from) => from.email("Wrong"), ["a@example.org", "a"]],
    ["minLength", emu.string, (from) => from.minLength(2), ["ab", "a"]],
    ["pattern", emu.string, (from) => from.pattern(/^a/), ["a", "b"]],
    ["min", emu.number, (from) => from.min(2), [2, 1]],
    ["multipleOf", emu.number, (from) => from.multipleOf(2), [2, 1]],
    ["a moving limit", emu.number, (from) => from.max(() => 2), [2, 3]],
    ["unique", emu.array(emu.number), (from) => from.unique(), [[1], [1, 1, 1]]],
  ])("%s", (_name, inner, checkOf, [good, bad]) => {
    const observe = (from) => {
      const decoder = emu.object({ a: inner.check(checkOf(from)).or(emu.nil), b: inner.check(checkOf(from)) });
      const outcomes = () => [good, bad].map((a) => [decoder.run({ a, b: a }), decoder.accepts({ a, b: a })]);
      const interpreted = outcomes();
      compile(decoder);
      return [interpreted, outcomes(), toJsonSchema(decoder), emu.constraints(decoder)];
    };
    expect(observe(released)).toEqual(observe(emu));
  });
});
