// The languages in which the shop reports faults. Its labels, and the messages of its own, are in English only.
import type { Messages } from "emu-decode/locales";
import { messages as de } from "emu-decode/locales/de";
import { messages as en } from "emu-decode/locales/en";
import { messages as es } from "emu-decode/locales/es";
import { messages as fr } from "emu-decode/locales/fr";

const PACKS = new Map(Object.entries({ en, de, es, fr }));

/** The pack for the first of the tags that has one. */
export function messagesFor(tags: readonly string[]): Messages {
  return tags.map((tag) => PACKS.get(tag.toLowerCase().replace(/-.*/, ""))).find(Boolean) ?? en;
}
