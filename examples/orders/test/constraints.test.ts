// Types into real inputs that carry the attributes of `constraints`, and compares the browser's verdict with the decoder's.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import * as emu from "emu-decode";
import { launchChromium } from "./support.ts";

const browser = await launchChromium();
after(() => browser.close());

const { gt, lt, max, min, multipleOf, string, strToFloat, strToInt } = emu;
const NUMBERS = ["", "-1", "0", "0.05", "0.1", "0.15", "0.3", "1", "2.5", "3", "5", "9", "10", "15", "1e1"];
const TEXTS = ["", " ", "a", "ab", " ab ", "ß", "😀", "😀😀", "1234", "12345", "a-b", "É1"];
const DAYS = ["", "2030-03-30", "2030-03-31", "2030-04-01", "2030-04-02"];
const TIMES = [
  "",
  "2030-03-31T01:00",
  "2030-03-31T02:45",
  "2030-03-31T03:30",
  "2030-03-31T03:30:30",
  "2030-04-01T12:00",
];
const SPRING = new Date("2030-03-31T01:30Z");

const FIELDS: [type: string, decoder: emu.Decoder<unknown>, typed: string[]][] = [
  ["number", strToInt.check(gt(0.5), lt(10)), NUMBERS],
  ["number", strToInt.check(min(3), multipleOf(5)).optional(), NUMBERS],
  ["number", emu.asInteger.check(min(1)).or(emu.blank), NUMBERS],
  ["number", strToFloat.check(gt(0), max(9)), NUMBERS],
  ["number", strToFloat.check(min(0.05), multipleOf(0.1)), NUMBERS],
  ["number", strToFloat.check(min(0.1), multipleOf(0.05)), NUMBERS],
  ["number", strToInt.check(min(5)).or(strToFloat.check(min(0.1), max(1))), NUMBERS],
  ["text", string.check(emu.minLength(2)), TEXTS],
  ["text", emu.trimmed.check(emu.minLength(2), emu.pattern(/^\w+$/)), TEXTS],
  ["text", emu.upperCased.check(emu.minLength(2)), TEXTS],
  ["text", emu.regexp(/^\d{4}$/).nullable(), TEXTS],
  ["text", emu.regexp(/^\p{L}\d$|^.$/u), TEXTS],
  ["text", emu.regexp(/^..$/), TEXTS],
  ["text", emu.regexp(/^[\w-]+$/), TEXTS],
  ["date", emu.strToDate.check(min(SPRING), max(new Date("2030-04-01"))), DAYS],
  ["datetime-local", emu.strToDateIn("Europe/Oslo").check(min(SPRING)), TIMES],
];

for (const [index, [type, field, typed]] of FIELDS.entries()) {
  test(`${type} input ${index + 1}: the browser refuses something, and nothing that the decoder accepts`, async (t) => {
    const form = emu.formData(emu.object({ a: field }));
    const attributes = Object.entries(emu.constraints(form).a ?? {}).map(([name, value]) => `${name}="${value}"`);
    const page = await browser.newPage();
    t.after(() => page.close());
    await page.setContent(`<input type="${type}" ${attributes.join(" ")}>`);
    const input = page.locator("input");
    let refusals = 0;
    for (const text of typed) {
      // A date is typed in the order of the browser's language, so it is put in whole.
      await input.fill(type.startsWith("date") ? text : "");
      if (!type.startsWith("date")) await input.pressSequentially(text);
      const isValid = await input.evaluate((element: HTMLInputElement) => element.validity.valid);
      if (!isValid) refusals++;
      assert.ok(isValid || !form.accepts({ a: await input.inputValue() }), `the browser refused "${text}"`);
    }
    assert.ok(refusals > 0);
  });
}
