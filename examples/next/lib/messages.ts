import { messages as de } from "emu-decode/locales/de";
import { messages as en } from "emu-decode/locales/en";

/** emu's messages, by language. */
export const messages = { en, de };
