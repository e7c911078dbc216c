import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { messagesOf } from "../support/results.ts";

const CHECKS = {
  min: [1],
  max: [-1],
  gt: [new Date(0)],
  lt: [-1n],
  multipleOf: [2],
  minLength: [1],
  maxLength: [1],
  nonEmpty: [],
  pattern: [/./],
  email: [],
  url: [],
  uuid: [],
  ipv4: [],
  ipv6: [],
  isoDate: [],
  isoDateTime: [],
  maxSize: [1],
  mimeType: ["*/*"],
};

describe.each(Object.entries(CHECKS))("%s", (name, leading) => {
  const check = Reflect.get(emu, name);

  test("refuses a value of the wrong type with the message given last", () => {
    const decoder = emu.raw.check(check(...leading, "Not so"));
    for (const value of [undefined, null, true, Number.NaN, Symbol(), {}, Object.create(null), () => {}]) {
      expect(messagesOf(decoder, value)).toEqual(["Not so"]);
    }
  });

  test("takes only text as its message", () => {
    expect(() => check(...leading, name === "url" ? { message: 1 } : { message: "Not so" })).toThrow(
      /the message of a check must be a string/,
    );
  });
});

test("all checks of one call report", () => {
  expect(messagesOf(emu.string.check(emu.minLength(3), emu.email()), "a")).toEqual([
    "must have at least 3 characters",
    "expected an email address",
  ]);
});
