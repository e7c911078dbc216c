import * as emu from "emu-decode";
import { afterEach, describe, expect, test, vi } from "vitest";
import { ISSUES } from "./issues.ts";
import { packs, say, tags } from "./packs.ts";

afterEach(() => vi.unstubAllGlobals());

const { Collator, DateTimeFormat, NumberFormat } = Intl;
const HOSTS = [
  ["the Intl of Hermes", { Collator, DateTimeFormat, NumberFormat }],
  ["an empty Intl", {}],
  ["no Intl", undefined],
];

describe.each(HOSTS)("on a host with %s", (_, intl) => {
  test.each(tags)("the pack for %s answers every issue", (tag) => {
    vi.stubGlobal("Intl", intl);
    for (const [, issue] of ISSUES) {
      expect(packs[tag].messages(issue)).toMatch(/\p{L}/u);
      expect(packs[tag].messages(issue)).not.toMatch(/[{}]|undefined|NaN|Invalid/);
    }
  });
});

test.each([
  [emu.string.check(emu.minLength(8)), "a", "Enter at least 8 characters."],
  [emu.string.check(emu.maxLength(1)), "ab", "Enter at most 1 character."],
  [emu.match("S", "M", "L"), "a", "Choose S, M, L."],
  [emu.number.check(emu.max(2500.5)), 3000, "Enter 2500.5 or less."],
  [emu.raw.check(emu.maxSize(5 * 1024 * 1024)), { size: 1e9 }, "Choose a file of at most 5 MB."],
  [emu.date.check(emu.min(new Date("2025-03-04"))), new Date(0), "Choose 2025-03-04 or later."],
  [emu.date.check(emu.min(new Date("2025-03-04T09:30Z"))), new Date(0), "Choose 2025-03-04T09:30:00Z or later."],
])("with no Intl, a sentence is plainer: %#", (decoder, input, message) => {
  vi.stubGlobal("Intl", undefined);
  expect(say("en", decoder, input)).toBe(message);
});
