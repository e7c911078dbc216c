import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { issuesOf, messagesOf } from "../support/results.ts";
import { thrownBy } from "../support/thrown.ts";

const strict = emu.strictObject({});
const DECODERS = Object.entries({
  strictObject: strict,
  "a record's value": emu.record(emu.string, emu.nil),
  "a record's key": emu.record(emu.strToInt, emu.raw),
  mapOf: emu.mapOf(emu.string, emu.nil),
});

describe.each(DECODERS)("a key that %s reports", (_name, decoder) => {
  test.each(["k", "\n", "🦤"])("makes short messages even if it is a million times %j", (character) => {
    const key = character.repeat(1_000_000);
    const input = { [key]: key };
    const { issues, message } = thrownBy(decoder, input);
    const [{ path, ...facts }] = issues;
    expect(path[0] === key).toBe(true);
    for (const text of [JSON.stringify(facts), message, emu.explain(issues, input)]) {
      expect(text.length).toBeLessThan(500);
    }
  });

  test.each(["\n", "\r", "\0", "\x1b", "\x7f", "\x85", "\x9b", "\u2028", "\u2029", "\u202e", "\u2066", "\u2069"])(
    "cannot forge a log line with %j",
    (control) => {
      const input = { [`a${control}Error at .admin: forged`]: control };
      const { issues, message } = thrownBy(decoder, input);
      const explained = emu.explain(issues, input).replace("\n  value: ", "");
      for (const text of [issues[0].message, message, explained]) expect(text).toMatch(/^[ -~]+$/);
    },
  );
});

test("a key is cut after 48 code units, never inside a character", () => {
  const start = "k".repeat(47);
  const keys = [`${start}k`, `${start}kk`, `${start}🦤`];
  expect(keys.map((key) => issuesOf(strict, { [key]: 1 })[0].key)).toEqual([`${start}k`, `${start}k…`, `${start}…`]);
  expect(messagesOf(strict, { [`${start}kk`]: 1 })).toEqual([`"${start}k…" is not allowed`]);
});

test("a control character is spelled out, and other text is kept", () => {
  expect(messagesOf(strict, { 'é"\n\x85\u202e': 1 })).toEqual(['"é\\"\\n\\u0085\\u202e" is not allowed']);
});

test("a callback's message cannot add a line to a DecodeError", () => {
  const echo = emu.string.check((text) => `unknown user ${text}`);
  expect(thrownBy(echo, "a\nb").message).toBe("Error at the root: unknown user a\\u000ab");
});

test("numbered keys come out as they went in", () => {
  const input = { 0: 0, 17: 1, 18: 2, 1000: 3, 4294967294: 4, 4294967295: 5, "-1": 6, "1e3": 7, "": 8 };
  const record = emu.record(emu.string, emu.number);
  for (const decoder of [record, emu.looseObject({}), record.assign("a", emu.succeed(undefined))]) {
    expect(Object.entries(decoder.runOrThrow(input))).toEqual(Object.entries(input));
    expect(Object.keys(decoder.runOrThrow({ 1000: 1 }))).toEqual(["1000"]);
  }
  const farthestFirst = emu.record(emu.strToInt, emu.number).runOrThrow({ "+4294967294": 1, "+1000": 2 });
  expect(farthestFirst).toStrictEqual({ 1000: 2, 4294967294: 1 });
});
