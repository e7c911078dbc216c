import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";

const field = (decoder) => emu.params(emu.fromKey("box", decoder));

describe.each([true, false])("a box that a host has made %s", (box) => {
  test("is that to checkbox, alone or as the last of several", () => {
    expect(emu.checkbox.runOrThrow(box)).toBe(box);
    expect(emu.checkbox.runOrThrow([!box, box])).toBe(box);
    expect(emu.object({ box: emu.checkbox }).runOrThrow({ box })).toEqual({ box });
  });

  test.each([
    ["checkbox", emu.checkbox],
    ["flag", emu.flag],
    ["optional", emu.flag.optional()],
    ["nullable", emu.flag.nullable()],
    ["default", emu.flag.default(!box)],
    ["defaultInput", emu.defaultInput(emu.flag, box ? "no" : "yes")],
    ["catch", emu.flag.catch(!box)],
    ["a later branch", emu.oneOf(emu.strToInt, emu.match("auto"), emu.flag)],
    ["lazy", emu.lazy(() => emu.flag)],
    ["andThen", emu.flag.andThen(() => emu.flag)],
    ["a check, which sees it as sent", emu.flag.check((_value, input) => input === box)],
  ])("is that under params to %s", (_name, decoder) => {
    expect(field(decoder).runOrThrow({ box })).toBe(box);
    expect(field(decoder).runOrThrow({ box: [box] })).toBe(box);
    expect(field(decoder).accepts({ box })).toBe(true);
  });

  test("is read in lists, rows and records", () => {
    expect(field(emu.list(emu.flag)).runOrThrow({ box: [box, "on", !box] })).toEqual([box, true, !box]);
    expect(field(emu.list(emu.object({ on: emu.flag }))).runOrThrow({ box: [{ on: box }] })).toEqual([{ on: box }]);
    expect(field(emu.record(emu.string, emu.flag)).runOrThrow({ box: { a: box } })).toEqual({ a: box });
  });

  test("is no text to other decoders, or to flag outside params", () => {
    for (const decoder of [emu.string, emu.strToBool, emu.strToInt])
      expect(field(decoder).accepts({ box })).toBe(false);
    expect(emu.flag.accepts(box)).toBe(false);
  });
});

test.each([0, 1, {}])("%o is no box", (box) => {
  expect(emu.checkbox.accepts(box)).toBe(false);
  expect(field(emu.flag).accepts({ box })).toBe(false);
});
