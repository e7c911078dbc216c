import { readFileSync } from "node:fs";
import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { issuesOf, messagesOf } from "../support/results.ts";
import { german } from "./3eda2e0/german.ts";

const checked = (check) => emu.raw.check(check);
const form = emu.params(emu.raw, { maxEntries: 3 });
const text = emu.json(emu.raw);
const pair = emu.tuple(emu.raw, emu.raw);
const newYear = new Date("2025-01-01");
const separated = (words) => `darf ${words} als Trennzeichen enthalten, richtig ist etwa 1000`;

const CASES = [
  ["Text erwartet, Zahl erhalten", emu.string, 1],
  ["Zahl erwartet, NaN erhalten", emu.number, Number.NaN],
  ["ganze Zahl erwartet, Kommazahl erhalten", emu.integer, 1.5],
  ["ganze Zahl erwartet, zu große ganze Zahl erhalten", emu.integer, 2 ** 53],
  ["Wahrheitswert erwartet, Funktion erhalten", emu.boolean, () => {}],
  ["BigInt erwartet, Symbol erhalten", emu.bigint, Symbol()],
  ["Datum erwartet, ungültiges Datum erhalten", emu.date, new Date(Number.NaN)],
  ["Objekt erwartet, Liste erhalten", emu.object({}), []],
  ["Wert erwartet, nichts erhalten", emu.present, undefined],
  ["Datei erwartet, null erhalten", emu.file, null],
  ["Formular erwartet, Map erhalten", form, new Map()],
  ["Instanz erwartet, Text erhalten", emu.instanceOf(class {}), ""],
  ['"name" fehlt', emu.fromKey("name", emu.raw), {}],
  ["Element 2 fehlt", emu.atIndex(2, emu.raw), []],
  ['"x" ist nicht erlaubt', emu.strictObject({}), { x: 1 }],
  ['muss "a", 1 oder null sein', emu.match("a", 1, null), 2],
  ["Text oder Zahl erwartet, Wahrheitswert erhalten", emu.string.or(emu.number), true],
  ['Zahl oder "auto" erwartet', emu.number.or(emu.match("auto")), true],
  ["ist ungültig", checked(() => false), 1],
  ["ist zu tief verschachtelt (Höchsttiefe: 32)", form, `a${".a".repeat(32)}`],
  ["hat mehr als 100 Fehler", emu.array(emu.string), new Array(101).fill(1)],
  ["muss mindestens 1,5 sein", checked(emu.min(1.5)), 1],
  ["muss größer als 5 sein", checked(emu.gt(5n)), 1n],
  ["muss höchstens 1.000 sein", checked(emu.max(1000)), 2000],
  ["muss kleiner als 0 sein", checked(emu.lt(0)), 0],
  ["muss am oder nach dem 01.01.2025, 00:00:00 UTC liegen", checked(emu.min(newYear)), new Date(0)],
  ["muss nach dem 01.01.2025, 00:00:00 UTC liegen", checked(emu.gt(newYear)), newYear],
  ["muss am oder vor dem 01.01.2025, 00:00:00 UTC liegen", checked(emu.max(newYear)), new Date("2026-01-01")],
  ["muss vor dem 01.01.2025, 00:00:00 UTC liegen", checked(emu.lt(newYear)), newYear],
  ["muss mindestens 1 Zeichen haben", checked(emu.nonEmpty()), ""],
  ["darf höchstens 1 Element haben", checked(emu.maxLength(1)), [1, 2]],
  ["muss genau 2 Elemente haben", pair, [1]],
  ["muss genau 2 Elemente haben", pair, [1, 2, 3]],
  ["darf höchstens 2 Bytes haben", checked(emu.maxSize(2)), new File(["abc"], "a")],
  ["darf höchstens 4.300 Ziffern haben", emu.strToBigInt, "1".repeat(4301)],
  ["darf höchstens 3 Einträge haben", form, "a&b&c&d"],
  ["muss eine E-Mail-Adresse sein", checked(emu.email()), ""],
  ["muss eine URL mit http:// oder https:// sein", checked(emu.url()), ""],
  ["muss eine UUID sein", checked(emu.uuid()), ""],
  ["muss eine IPv4-Adresse wie 192.0.2.1 sein", checked(emu.ipv4()), ""],
  ["muss eine IPv6-Adresse wie 2001:db8::1 sein", checked(emu.ipv6()), ""],
  ["muss ein Datum der Form JJJJ-MM-TT sein", checked(emu.isoDate()), ""],
  ["muss ein Zeitpunkt mit Zeitzone wie 2025-12-31T09:30:00Z sein", checked(emu.isoDateTime()), ""],
  ["muss leer sein", emu.blank, "a"],
  ["muss dem Muster /^a$/ entsprechen", emu.regexp(/^a$/), ""],
  ["muss ein Vielfaches von 0,05 sein", checked(emu.multipleOf(0.05)), 0.01],
  ['muss "true", "1", "false" oder "0" sein', emu.strToBool, ""],
  ["muss eine Datei vom Typ image/* sein", checked(emu.mimeType("image/*")), new File([], "a")],
  ["muss eine ganze Zahl sein, etwa 1000", emu.strToInt, "a"],
  ["muss eine Zahl sein, etwa 1000 oder 1.5", emu.strToFloat, "a"],
  ["muss eine ganze Zahl näher an null sein", emu.strToInt, "9".repeat(20)],
  ["muss eine Zahl näher an null sein", emu.strToFloat, "1e999"],
  [`${separated("kein Komma")} oder 1.5`, emu.strToFloat, "1,5"],
  [separated("keinen Punkt"), emu.strToInt, "1.000"],
  [separated("kein Leerzeichen"), emu.strToInt, "1 000"],
  [separated("keinen Unterstrich"), emu.strToInt, "1_000"],
  [separated("keinen Apostroph"), emu.strToInt, "1'000"],
  ["muss ein Datum der Form JJJJ-MM-TT sein, etwa 2025-12-31", emu.strToDate, "heute"],
  ["muss die Form JJJJ-MM-TT haben, da die Reihenfolge von Tag und Monat sonst unklar ist", emu.strToDate, "3.4.2025"],
  ["braucht nach der Uhrzeit eine Zeitzone, etwa 2025-12-31T09:30+01:00", emu.strToDate, "2025-03-04T09:30"],
  ["muss ein Zeitpunkt sein, den es gibt", emu.strToDate, "2025-02-30"],
  ["ist ab Zeile 2, Spalte 1 kein gültiges JSON", text, "[1,\n]"],
  ["muss JSON sein, ist aber leer", text, ""],
  ["muss JSON in der Kodierung UTF-8 sein", text, "[\0]\0"],
  ["wurde in widersprüchlichen Formen gesendet: name, name[] und name[key] schließen einander aus", form, "a=1&a[]=2"],
  [
    "hat Felder, die sich keinem Element zuordnen lassen: bitte nummerieren, etwa name[0][key]",
    form,
    { "a[][b]": ["1", "2"], "a[][c]": "3" },
  ],
];

test.each(CASES)("%s", (message, decoder, input) => {
  expect(messagesOf(decoder, input, { messages: german }).at(-1)).toBe(message);
  expect(decoder.with({ messages: german })["~standard"].validate(input).issues.at(-1).message).toBe(message);
  const { message: _, ...facts } = JSON.parse(JSON.stringify(issuesOf(decoder, input).at(-1)));
  expect(german(facts)).toBe(message);
});

test("a callback's own message is kept", () => {
  expect(
    messagesOf(
      checked(() => "ist vergeben"),
      1,
      { messages: german },
    ),
  ).toEqual(["ist vergeben"]);
});

test("the cases provoke every code, format, reason, separator and unit that Issue declares", () => {
  const source = readFileSync(new URL("../../src/issues/issue.ts", import.meta.url), "utf8");
  const declared = source.replaceAll(/\/\*.*?\*\//gs, "").match(/(?<=")\w+(?=")/g);
  const issues = CASES.flatMap(([, decoder, input]) => issuesOf(decoder, input));
  const provoked = issues.flatMap(({ code, format, reason, separator, unit }) => [
    code,
    format,
    reason,
    separator,
    unit,
  ]);
  expect(new Set(provoked.filter(Boolean))).toEqual(new Set(declared));
});
