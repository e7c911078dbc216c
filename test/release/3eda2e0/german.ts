// Every message of emu in German, built from the issues' own fields. Use it per call, as
// `decoder.run(input, { messages: german })`, or build it in with `decoder.with({ messages: german })`.
// The tables and switches are exhaustive, so a new kind of issue is a compile error here.
import type { Issue } from "emu-decode";

type Of<Code extends Issue["code"]> = Extract<Issue, { code: Code }>;
type Format = Of<"format">;
type Bound = Of<"too_small" | "too_big">;
type Reason<Name> = Extract<Format, { format: Name; reason: string }>["reason"];
type Numeral = Extract<Format, { format: "integer" | "number" }>;

/** Any other name is that of a class, and stays as it is. */
const TYPES = new Map(
  Object.entries({
    string: "Text",
    number: "Zahl",
    integer: "ganze Zahl",
    fraction: "Kommazahl",
    "unsafe integer": "zu große ganze Zahl",
    bigint: "BigInt",
    boolean: "Wahrheitswert",
    date: "Datum",
    "invalid date": "ungültiges Datum",
    array: "Liste",
    object: "Objekt",
    file: "Datei",
    form: "Formular",
    function: "Funktion",
    symbol: "Symbol",
    instance: "Instanz",
    value: "Wert",
    undefined: "nichts",
  }),
);

const UNITS: Record<Exclude<Bound["unit"], "value" | "date">, [one: string, many: string]> = {
  characters: ["Zeichen", "Zeichen"],
  items: ["Element", "Elemente"],
  bytes: ["Byte", "Bytes"],
  digits: ["Ziffer", "Ziffern"],
  entries: ["Eintrag", "Einträge"],
};

const RELATIONS = {
  too_small: { date: ["nach dem", "am oder nach dem"], other: ["größer als", "mindestens"] },
  too_big: { date: ["vor dem", "am oder vor dem"], other: ["kleiner als", "höchstens"] },
} as const;

const SEPARATORS: Record<Extract<Numeral, { reason: "separator" }>["separator"], string> = {
  comma: "kein Komma",
  point: "keinen Punkt",
  space: "kein Leerzeichen",
  underscore: "keinen Unterstrich",
  apostrophe: "keinen Apostroph",
};

const DATES: Record<Reason<"date">, string> = {
  syntax: "muss ein Datum der Form JJJJ-MM-TT sein, etwa 2025-12-31",
  order: "muss die Form JJJJ-MM-TT haben, da die Reihenfolge von Tag und Monat sonst unklar ist",
  offset: "braucht nach der Uhrzeit eine Zeitzone, etwa 2025-12-31T09:30+01:00",
  calendar: "muss ein Zeitpunkt sein, den es gibt",
};

const PARAMS: Record<Reason<"params">, string> = {
  conflict: "wurde in widersprüchlichen Formen gesendet: name, name[] und name[key] schließen einander aus",
  order: "hat Felder, die sich keinem Element zuordnen lassen: bitte nummerieren, etwa name[0][key]",
};

const FIXED = {
  email: "eine E-Mail-Adresse",
  url: "eine URL mit http:// oder https://",
  uuid: "eine UUID",
  ipv4: "eine IPv4-Adresse wie 192.0.2.1",
  ipv6: "eine IPv6-Adresse wie 2001:db8::1",
  isoDate: "ein Datum der Form JJJJ-MM-TT",
  isoDateTime: "ein Zeitpunkt mit Zeitzone wie 2025-12-31T09:30:00Z",
  blank: "leer",
};

const alternatives = new Intl.ListFormat("de", { type: "disjunction" });
const decimals = new Intl.NumberFormat("de", { maximumSignificantDigits: 21 });
const times = new Intl.DateTimeFormat("de", { dateStyle: "medium", timeStyle: "long", timeZone: "UTC" });

const typeName = (type: string): string => TYPES.get(type) ?? type;
const constant = (value: unknown): string => JSON.stringify(value);
/** A bigint arrives as its digits. */
const amount = (value: number | string): string => (typeof value === "number" ? decimals.format(value) : value);

function bound(issue: Bound): string {
  const limit = issue.code === "too_small" ? issue.min : issue.max;
  const relation = RELATIONS[issue.code][issue.unit === "date" ? "date" : "other"][issue.inclusive ? 1 : 0];
  if (issue.unit === "date") return `muss ${relation} ${times.format(new Date(limit))} liegen`;
  if (issue.unit === "value") return `muss ${relation} ${amount(limit)} sein`;
  const count = `${issue.exact ? "genau" : relation} ${amount(limit)} ${UNITS[issue.unit][limit === 1 ? 0 : 1]}`;
  return `${issue.code === "too_big" && !issue.exact ? "darf" : "muss"} ${count} haben`;
}

function numeral(issue: Numeral): string {
  const [wanted, like] = issue.format === "integer" ? ["eine ganze Zahl", "1000"] : ["eine Zahl", "1000 oder 1.5"];
  switch (issue.reason) {
    case "syntax":
      return `muss ${wanted} sein, etwa ${like}`;
    case "range":
      return `muss ${wanted} näher an null sein`;
    case "separator":
      return `darf ${SEPARATORS[issue.separator]} als Trennzeichen enthalten, richtig ist etwa ${like}`;
  }
}

function json(issue: Extract<Format, { format: "json" }>): string {
  switch (issue.reason) {
    case "syntax":
      return `ist ab Zeile ${issue.line}, Spalte ${issue.column} kein gültiges JSON`;
    case "empty":
      return "muss JSON sein, ist aber leer";
    case "encoding":
      return "muss JSON in der Kodierung UTF-8 sein";
  }
}

function format(issue: Format): string {
  switch (issue.format) {
    case "integer":
    case "number":
      return numeral(issue);
    case "json":
      return json(issue);
    case "date":
      return DATES[issue.reason];
    case "params":
      return PARAMS[issue.reason];
    case "boolean":
      return `muss ${alternatives.format(issue.expected.map(constant))} sein`;
    case "mimeType":
      return `muss eine Datei vom Typ ${alternatives.format(issue.expected)} sein`;
    case "pattern":
      return `muss dem Muster /${issue.pattern}/ entsprechen`;
    case "multipleOf":
      return `muss ein Vielfaches von ${amount(issue.divisor)} sein`;
    default:
      return `muss ${FIXED[issue.format]} sein`;
  }
}

/** Gives `undefined` for a message that a callback wrote, which is then kept. */
export function german(issue: Issue): string | undefined {
  if (issue.code === "custom") return issue.generic ? "ist ungültig" : undefined;
  return translate(issue);
}

function translate(issue: Exclude<Issue, Of<"custom">>): string {
  switch (issue.code) {
    case "type":
      return `${typeName(issue.expected)} erwartet, ${typeName(issue.got)} erhalten`;
    case "missing":
      return typeof issue.key === "number" ? `Element ${issue.key} fehlt` : `${constant(issue.key)} fehlt`;
    case "unknown_key":
      return `${constant(issue.key)} ist nicht erlaubt`;
    case "match":
      return `muss ${alternatives.format(issue.expected.map(constant))} sein`;
    case "union": {
      const expected = alternatives.format([...issue.types.map(typeName), ...issue.expected.map(constant)]);
      return issue.expected.length > 0
        ? `${expected} erwartet`
        : `${expected} erwartet, ${typeName(issue.got)} erhalten`;
    }
    case "format":
      return format(issue);
    case "too_small":
    case "too_big":
      return bound(issue);
    case "too_deep":
      return `ist zu tief verschachtelt (Höchsttiefe: ${issue.max})`;
    case "too_many_issues":
      return `hat mehr als ${issue.max} Fehler`;
  }
}
