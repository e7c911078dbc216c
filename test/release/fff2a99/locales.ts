import { deepStrictEqual, ok } from "node:assert";
import * as emu from "emu-decode";
import { type Messages, messagesFrom, type Sentences } from "emu-decode/locales";
import * as ar from "emu-decode/locales/ar";
import * as cs from "emu-decode/locales/cs";
import * as de from "emu-decode/locales/de";
import * as en from "emu-decode/locales/en";
import * as es from "emu-decode/locales/es";
import * as fr from "emu-decode/locales/fr";
import * as he from "emu-decode/locales/he";
import * as hi from "emu-decode/locales/hi";
import * as id from "emu-decode/locales/id";
import * as it from "emu-decode/locales/it";
import * as ja from "emu-decode/locales/ja";
import * as ko from "emu-decode/locales/ko";
import * as nl from "emu-decode/locales/nl";
import * as pl from "emu-decode/locales/pl";
import * as pt from "emu-decode/locales/pt";
import * as ru from "emu-decode/locales/ru";
import * as sv from "emu-decode/locales/sv";
import * as th from "emu-decode/locales/th";
import * as tr from "emu-decode/locales/tr";
import * as uk from "emu-decode/locales/uk";
import * as vi from "emu-decode/locales/vi";
import * as zhHans from "emu-decode/locales/zh-Hans";
import * as zhHant from "emu-decode/locales/zh-Hant";
import { issuesOf, stillIs } from "./expect.js";

const PLAIN = [
  "required",
  "invalid",
  "choose",
  "number",
  "integer",
  "date",
  "email",
  "file",
  "format",
  "quotes",
  "empty",
  "repeated",
  "tooMuch",
  "more",
  "resend",
] as const;
const FILLED = [
  "oneOf",
  "url",
  "fileType",
  "like",
  "startsWith",
  "endsWith",
  "includes",
  "min",
  "max",
  "gt",
  "lt",
  "multipleOf",
  "from",
  "until",
  "after",
  "before",
  "maxSize",
] as const;
const COUNTED = ["minLength", "maxLength", "length", "minItems", "maxItems", "items"] as const;

type With = `${string}{x}${string}`;
type Counting = With | ({ [Form in Intl.LDMLPluralRule]?: string } & { other: With });
type Released = Record<(typeof PLAIN)[number], string> &
  Record<(typeof FILLED)[number], With> &
  Record<(typeof COUNTED)[number], Counting>;
stillIs<Sentences, Released>(true);

const KEYS = [...PLAIN, ...FILLED, ...COUNTED];
const form = emu.object({ a: emu.string, b: emu.number.check(emu.min(2)), c: emu.string.check(emu.minLength(2)) });
const worded = (messages: Messages) => issuesOf(form, { b: 1, c: "c" }, { messages }).map(({ message }) => message);

// A translation of one's own, with the entries of this release and no others.
const own = Object.fromEntries(
  KEYS.map((key) => [key, PLAIN.some((each) => each === key) ? key : `${key} {x}`]),
) as Released;
deepStrictEqual(worded(messagesFrom("en", { ...own, minLength: { one: "one", other: "many {x}" } })), [
  "required",
  "min 2",
  "many 2",
]);

const packs: { messages: Messages; sentences: Sentences }[] = [
  ar,
  cs,
  de,
  en,
  es,
  fr,
  he,
  hi,
  id,
  it,
  ja,
  ko,
  nl,
  pl,
  pt,
  ru,
  sv,
  th,
  tr,
  uk,
  vi,
  zhHans,
  zhHant,
];
for (const { messages, sentences } of packs) {
  ok(KEYS.every((key) => sentences[key]));
  deepStrictEqual(worded(messages)[0], sentences.required);
}
