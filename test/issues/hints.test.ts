import { runInNewContext } from "node:vm";
import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

describe("quotes that were left in", () => {
  test.each([
    [emu.match("live", "test"), "live"],
    [emu.match("live").or(emu.match("test")), "test"],
    [emu.string.check(emu.url()), "https://example.org"],
    [emu.regexp(/^\w+$/), "abc"],
    [emu.strToInt, "80"],
    [emu.flag, "on"],
    [emu.strToDate, "2025-01-01"],
  ])("are named as the cause: %#", (decoder, text) => {
    for (const quoted of [`"${text}"`, `'${text}'`, `“${text}”`]) {
      expect(issuesOf(decoder, quoted)).toMatchObject([
        { hint: "quotes", message: expect.stringMatching(/remove the quotes/) },
      ]);
    }
    expect(issuesOf(decoder, '"?"')[0]).not.toHaveProperty("hint");
  });

  test("leave the program's own message as it is", () => {
    expect(messagesOf(emu.string.check(emu.ipv4("Wrong")), '"192.0.2.1"')).toEqual(["Wrong"]);
  });
});

test("a byte order mark before a key is named, and shown", () => {
  expect(issuesOf(emu.strictObject({ sku: emu.string }), { "\ufeffsku": "a" })).toMatchObject([
    { code: "missing", hint: "bom", message: expect.stringContaining("byte order mark") },
    { code: "unknown_key", hint: "bom", message: expect.stringContaining('"\\ufeffsku" is not allowed') },
  ]);
  expect(issuesOf(emu.fromKey("sku", emu.string), { "\ufeffsku": "a" })).toMatchObject([{ hint: "bom" }]);
});

test("other invisible characters in a key are escaped", () => {
  expect(messagesOf(emu.strictObject({}), { "a\u200b\u00a0 \u{e0001}ü": 1 })).toEqual([
    '"a\\u200b\\u00a0 \\udb40\\udc01ü" is not allowed',
  ]);
});

test.each(["09:30:00+01:00", "09:30+0100", "09:30:00.5+01"])("a + that became a space in %s is named", (time) => {
  const at = emu.params(emu.fromKey("at", emu.strToDate));
  expect(issuesOf(at, `at=2025-03-04T${time}`)).toMatchObject([
    { format: "date", hint: "plus", message: expect.stringContaining("%2B") },
  ]);
  expect(at.run(`at=2025-03-04T${encodeURIComponent(time)}`).ok).toBe(true);
});

describe("an object of the platform", () => {
  const page = emu.strToInt.default(1);
  const upload = new File([], "a.txt");

  test.each([new Response("{}"), new Request("http://localhost"), new URL("http://localhost"), upload, new Blob([])])(
    "%o does not pass for an empty object",
    (input) => {
      const readers = [emu.object({ page }), emu.fromKey("page", page), emu.combine({ n: emu.fromKey("page", page) })];
      for (const decoder of [...readers, emu.record(emu.string, page), emu.looseObject({})]) {
        expect(issuesOf(decoder, input)).toMatchObject([
          { code: "type", expected: "object", got: expect.not.stringMatching("object") },
        ]);
      }
    },
  );

  test("passes if any key that is read is there, and for that run alone", () => {
    const [optional, name] = [emu.fromKey("page", page), emu.fromKey("name", emu.string)];
    expect(emu.object({ page, name: emu.string }).runOrThrow(upload)).toEqual({ page: 1, name: "a.txt" });
    expect(emu.combine({ page: optional, name }).runOrThrow(upload)).toEqual({ page: 1, name: "a.txt" });
    expect(emu.object({ page }).assign("name", name).runOrThrow(upload)).toEqual({ page: 1, name: "a.txt" });
    const pair = emu.tuple(optional, name);
    expect([1, 2].flatMap(() => faultsOf(pair, [upload, upload]))).toEqual(["type at 0", "type at 0"]);
  });
});

test("an instance from another realm is named as such", () => {
  const [issue] = emu.instanceOf(Uint8Array).run(runInNewContext("new Uint8Array(1)")).issues;
  expect(issue).toMatchObject({ code: "type", hint: "realm", message: expect.stringContaining("another realm") });
});
