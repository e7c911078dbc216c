import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { reactive, readonly } from "vue";
import { faultsOf } from "../support/results.ts";

const isReference = (value) => Object(value) === value;

function freezeDeeply(value) {
  if (!isReference(value) || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) freezeDeeply(Object.getOwnPropertyDescriptor(value, key).value);
  return value;
}

function refuseWrites(value) {
  const refuse = () => {
    throw new Error("written to");
  };
  const traps = { get: (target, key, receiver) => refuseWrites(Reflect.get(target, key, receiver)) };
  return isReference(value) ? new Proxy(value, { ...traps, set: refuse, defineProperty: refuse }) : value;
}

/** It uses every kind that works something out on first use. */
function tree() {
  const node = emu.strictObject({
    name: emu.string.check(freezeDeeply(emu.pattern(/^a/g))),
    size: emu.match("s").or(emu.match("m")).optional(),
    part: emu.oneOf(
      emu.object({ is: emu.match("leaf") }),
      emu.object({ is: emu.match("node"), of: emu.lazy(() => node) }),
    ),
  });
  return node;
}

describe.each([
  ["frozen deeply", freezeDeeply],
  ["frozen with its ~standard", (decoder) => freezeDeeply(decoder["~standard"]) && freezeDeeply(decoder)],
  ["in Vue's readonly", (decoder) => readonly({ decoder }).decoder],
  ["in Vue's reactive", reactive],
  ["behind a proxy that refuses writes", refuseWrites],
])("a decoder that is %s", (_how, guard) => {
  const input = { name: "a", size: "m", part: { is: "node", of: { name: "ab", part: { is: "leaf" } } } };

  test("decodes, again and again", () => {
    const decoder = guard(tree());
    for (let run = 0; run < 3; run++) {
      expect(decoder.runOrThrow(input)).toEqual(input);
      expect(decoder["~standard"].validate(input)).toEqual({ value: input });
      expect(faultsOf(decoder, { name: "b", more: 1 })).toEqual([
        "format at name",
        "missing at part",
        "unknown_key at more",
      ]);
    }
  });

  test("composes, and describes itself", () => {
    const decoder = guard(tree());
    expect(emu.array(emu.partial(decoder.describe("A tree"))).runOrThrow([{}])).toEqual([{}]);
    expect(decoder["~standard"].jsonSchema.input({ target: "draft-07" }).required).toEqual(["name", "part"]);
  });
});
