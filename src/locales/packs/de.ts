import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in German. They are model-written. */
export const sentences: Sentences = {
  required: "Füllen Sie dieses Feld aus.",
  invalid: "Prüfen Sie diese Eingabe.",
  choose: "Wählen Sie eine der Optionen.",
  oneOf: "Wählen Sie {x}.",
  number: "Geben Sie eine Zahl ein.",
  integer: "Geben Sie eine ganze Zahl ein.",
  date: "Geben Sie ein gültiges Datum ein.",
  email: "Geben Sie eine gültige E-Mail-Adresse ein.",
  url: "Geben Sie eine gültige Adresse ein, die mit {x} beginnt.",
  file: "Wählen Sie eine Datei.",
  fileType: "Wählen Sie eine Datei im Format {x}.",
  format: "Halten Sie das verlangte Format ein.",
  like: "Schreiben Sie es so: {x}",
  startsWith: "Beginnen Sie mit {x}.",
  endsWith: "Enden Sie mit {x}.",
  includes: "Fügen Sie {x} ein.",
  quotes: "Entfernen Sie die Anführungszeichen.",
  empty: "Lassen Sie dieses Feld leer.",
  repeated: "Entfernen Sie diesen doppelten Eintrag.",
  min: "Geben Sie mindestens {x} ein.",
  max: "Geben Sie höchstens {x} ein.",
  gt: "Geben Sie mehr als {x} ein.",
  lt: "Geben Sie weniger als {x} ein.",
  multipleOf: "Geben Sie ein Vielfaches von {x} ein.",
  from: "Wählen Sie frühestens den {x}.",
  until: "Wählen Sie spätestens den {x}.",
  after: "Wählen Sie ein Datum nach dem {x}.",
  before: "Wählen Sie ein Datum vor dem {x}.",
  minLength: "Geben Sie mindestens {x} Zeichen ein.",
  maxLength: "Geben Sie höchstens {x} Zeichen ein.",
  length: "Geben Sie genau {x} Zeichen ein.",
  minItems: { one: "Geben Sie mindestens {x} Eintrag an.", other: "Geben Sie mindestens {x} Einträge an." },
  maxItems: { one: "Geben Sie höchstens {x} Eintrag an.", other: "Geben Sie höchstens {x} Einträge an." },
  items: { one: "Geben Sie genau {x} Eintrag an.", other: "Geben Sie genau {x} Einträge an." },
  maxSize: "Wählen Sie eine Datei mit höchstens {x}.",
  tooMuch: "Kürzen Sie diese Eingabe.",
  more: "Beheben Sie diese Fehler, um die übrigen zu sehen.",
  resend: "Laden Sie die Seite neu und versuchen Sie es erneut.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("de", sentences);
