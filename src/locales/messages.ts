import type { Issue } from "../issues/issue.ts";
import type { Advice, DateLimit } from "./advice.ts";
import { adviceFor } from "./advice.ts";
import { isolated, isRightToLeft, withoutMarks } from "./direction.ts";
import type { Sentences } from "./sentences.ts";
import { pluralForm, spellCount, spellDate, spellLimit, spellList, spellSize } from "./spelling.ts";

/**
 * What the option `messages` takes.
 *
 * @example
 * import type { Messages } from "emu-decode/locales";
 * const terse: Messages = (issue) => issue.code;
 * emu.string.runOrThrow(1, { messages: terse }); // throws type
 */
export type Messages = (issue: Issue) => string | undefined;

const COUNTS: readonly (keyof Sentences)[] = ["minLength", "maxLength", "length", "minItems", "maxItems", "items"];

function spell(locale: string, [name, value]: Advice, place: (text: string) => string): string {
  if (Array.isArray(value)) return spellList(locale, value.map(String).map(place));
  if (typeof value === "object") return place(spellDate(locale, value as DateLimit));
  if (name === "like") return place(withoutMarks(value as string));
  if (name === "maxSize") return place(spellSize(locale, value as number));
  if (COUNTS.includes(name)) return spellCount(locale, value as number);
  return place(withoutMarks(spellLimit(locale, value as number | string)));
}

/**
 * Makes the `messages` of a language from its sentences. `locale` spells their numbers, dates and lists.
 *
 * @example
 * import { messagesFrom } from "emu-decode/locales";
 * import { sentences } from "emu-decode/locales/de";
 * const messages = messagesFrom("de-CH", { ...sentences, required: "Das fehlt noch." });
 * emu.string.runOrThrow(undefined, { messages }); // throws Das fehlt noch.
 */
export function messagesFrom(locale: string, sentences: Sentences): Messages {
  return (issue) => {
    const advice = adviceFor(issue, sentences);
    if (advice === undefined) return undefined;
    const [name, value, opening] = advice;
    // An optional entry is advised only if it is there.
    const forms = sentences[name] as NonNullable<Sentences[typeof name]>;
    const sentence = typeof forms === "string" ? forms : (forms[pluralForm(locale, value as number)] ?? forms.other);
    const place = isRightToLeft(sentence) ? isolated : String;
    const said = sentence.replaceAll("{x}", () => spell(locale, advice, place));
    // Chinese and Japanese put no space after a full stop.
    return opening ? `${sentences[opening]} `.replace(/。 $/, "。") + said : said;
  };
}
