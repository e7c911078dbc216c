import { readFileSync } from "node:fs";
import * as emu from "emu-decode";
import { messagesFrom } from "emu-decode/locales";
import { describe, expect, test } from "vitest";
import { messagesOf } from "../support/results.ts";
import { ISSUES } from "./issues.ts";
import { packs, say, tags } from "./packs.ts";

const source = (path) => new URL(`../../src/${path}`, import.meta.url);
const checked = (check) => emu.raw.check(check);

test("the cases cover every sentence, and every code, format, reason, unit and hint that is declared", () => {
  expect(new Set(ISSUES.flatMap(([sentences]) => sentences.split(" ")))).toEqual(
    new Set(Object.keys(packs.en.sentences)),
  );
  const hints = /type Hint =[^;]*/.exec(readFileSync(source("issues/hints.ts"), "utf8"));
  const declared = (readFileSync(source("issues/issue.ts"), "utf8") + hints)
    .replaceAll(/\/\*.*?\*\//gs, "")
    .match(/(?<=")\w+(?=")/g);
  const provoked = ISSUES.flatMap(([, { code, format, reason, separator, unit, hint }]) => [
    code,
    format,
    reason,
    separator,
    unit,
    hint,
  ]);
  expect(new Set(provoked.filter(Boolean))).toEqual(new Set(declared));
});

test("each issue gets the sentence that fits it", () => {
  const sentences = Object.fromEntries(Object.keys(packs.en.sentences).map((name) => [name, name]));
  const names = messagesFrom("en", sentences);
  // A family of files is named inside `oneOf`.
  const families = messagesFrom("en", { ...sentences, oneOf: "{x}" });
  expect(ISSUES.map(([, issue]) => (issue.format === "mimeType" ? families : names)(issue))).toEqual(
    ISSUES.map(([sentence]) => sentence),
  );
});

describe.each(tags)("the pack for %s", (tag) => {
  test("answers every issue in its own words, with no hole", () => {
    for (const [, issue] of ISSUES) {
      const message = packs[tag].messages(JSON.parse(JSON.stringify(issue)));
      expect(message).toMatch(/\p{L}/u);
      expect(message).not.toMatch(/[{}]|undefined|null|NaN|Invalid|secret|\.\./);
      if (tag !== "en") expect(message).not.toMatch(/\b(Enter|Choose|Remove|this|the|must|expected|or|least|most)\b/);
    }
  });

  test("has a sentence of its own for each fault", () => {
    const texts = Object.values(packs[tag].sentences).map((sentence) => JSON.stringify(sentence));
    expect(new Set(texts).size).toBe(texts.length);
  });
});

test.each([
  ["ru", ["1 символ.", "2 символа.", "5 символов.", "21 символ."]],
  ["pl", ["1 znak.", "2 znaki.", "5 znaków.", "21 znaków."]],
  ["ar", ["حرفًا واحدًا على", "حرفين على", " أحرف على", " حرفًا على"]],
])("plurals in %s", (tag, forms) => {
  const messages = [1, 2, 5, 21].map((count) => say(tag, checked(emu.maxLength(count)), "a".repeat(30)));
  expect(messages).toEqual(forms.map((form) => expect.stringContaining(form)));
});

test.each([
  ["de", emu.min(12345.678), 0, "Geben Sie mindestens 12345,678 ein."],
  ["en", emu.min(1e-7), 0, "Enter 0.0000001 or more."],
  ["en", emu.gt(2n ** 64n), 0n, "Enter more than 18446744073709551616."],
  ["de", emu.min(new Date("2025-03-04")), new Date(0), "Wählen Sie frühestens den 4. März 2025."],
  ["en", emu.maxSize(5 * 1024 * 1024), { size: 1e9 }, "Choose a file of at most 5 MB."],
  ["fr", emu.maxSize(2_560_000), { size: 1e9 }, expect.stringMatching(/2,5\sMo/)],
  ["de", emu.mimeType(["image/png", ".png", "application/pdf"]), {}, "Wählen Sie eine Datei im Format PNG oder PDF."],
  ["en", emu.includes("$& {x}"), "", "Include $& {x}."],
])("values are spelled as %s does it: %#", (tag, check, input, message) => {
  expect(say(tag, checked(check), input)).toEqual(message);
});

test("the program's own wording survives", () => {
  const form = emu.object({
    a: emu.string.mapError("Yours"),
    b: emu.integer.check(emu.min(1, "Yours"), () => ({ message: "Also yours", name: "unique" })),
    c: emu.array(emu.raw).check(emu.unique("Yours")),
    d: emu.match("x").mapError(() => "Yours"),
    e: emu.string,
  });
  expect(messagesOf(form, { b: 0, c: [1, 1], d: null }, { messages: packs.de.messages })).toEqual([
    "Yours",
    "Yours",
    "Also yours",
    "Yours",
    "Yours",
    "Füllen Sie dieses Feld aus.",
  ]);
});
