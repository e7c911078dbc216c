import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Dutch. They are model-written. */
export const sentences: Sentences = {
  required: "Vul dit veld in.",
  invalid: "Controleer deze invoer.",
  choose: "Kies een van de opties.",
  oneOf: "Kies {x}.",
  number: "Vul een getal in.",
  integer: "Vul een geheel getal in.",
  date: "Vul een geldige datum in.",
  email: "Vul een geldig e-mailadres in.",
  url: "Vul een geldig adres in dat begint met {x}.",
  file: "Kies een bestand.",
  fileType: "Kies een bestand van het type {x}.",
  format: "Gebruik de gevraagde notatie.",
  like: "Schrijf het zo: {x}",
  startsWith: "Begin met {x}.",
  endsWith: "Eindig met {x}.",
  includes: "Neem {x} op.",
  quotes: "Verwijder de aanhalingstekens.",
  empty: "Laat dit veld leeg.",
  repeated: "Verwijder deze dubbele invoer.",
  min: "Vul minimaal {x} in.",
  max: "Vul maximaal {x} in.",
  gt: "Vul meer dan {x} in.",
  lt: "Vul minder dan {x} in.",
  multipleOf: "Vul een veelvoud van {x} in.",
  from: "Kies {x} of later.",
  until: "Kies {x} of eerder.",
  after: "Kies een datum na {x}.",
  before: "Kies een datum vóór {x}.",
  minLength: { one: "Vul minimaal {x} teken in.", other: "Vul minimaal {x} tekens in." },
  maxLength: { one: "Vul maximaal {x} teken in.", other: "Vul maximaal {x} tekens in." },
  length: { one: "Vul precies {x} teken in.", other: "Vul precies {x} tekens in." },
  minItems: { one: "Geef minimaal {x} onderdeel op.", other: "Geef minimaal {x} onderdelen op." },
  maxItems: { one: "Geef maximaal {x} onderdeel op.", other: "Geef maximaal {x} onderdelen op." },
  items: { one: "Geef precies {x} onderdeel op.", other: "Geef precies {x} onderdelen op." },
  maxSize: "Kies een bestand van maximaal {x}.",
  tooMuch: "Maak deze invoer korter.",
  more: "Verbeter deze fouten om de rest te zien.",
  resend: "Laad de pagina opnieuw en probeer het nog eens.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("nl", sentences);
