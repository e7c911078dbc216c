import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Swedish. They are model-written. */
export const sentences: Sentences = {
  required: "Fyll i det här fältet.",
  invalid: "Kontrollera den här uppgiften.",
  choose: "Välj ett av alternativen.",
  oneOf: "Välj {x}.",
  number: "Ange ett tal.",
  integer: "Ange ett heltal.",
  date: "Ange ett giltigt datum.",
  email: "Ange en giltig e-postadress.",
  url: "Ange en giltig adress som börjar med {x}.",
  file: "Välj en fil.",
  fileType: "Välj en fil av typen {x}.",
  format: "Använd det begärda formatet.",
  like: "Skriv så här: {x}",
  startsWith: "Börja med {x}.",
  endsWith: "Avsluta med {x}.",
  includes: "Ta med {x}.",
  quotes: "Ta bort citattecknen.",
  empty: "Lämna det här fältet tomt.",
  repeated: "Ta bort den här dubbletten.",
  min: "Ange minst {x}.",
  max: "Ange högst {x}.",
  gt: "Ange mer än {x}.",
  lt: "Ange mindre än {x}.",
  multipleOf: "Ange en multipel av {x}.",
  from: "Välj {x} eller senare.",
  until: "Välj {x} eller tidigare.",
  after: "Välj ett datum efter {x}.",
  before: "Välj ett datum före {x}.",
  minLength: "Ange minst {x} tecken.",
  maxLength: "Ange högst {x} tecken.",
  length: "Ange exakt {x} tecken.",
  minItems: { one: "Lägg till minst {x} post.", other: "Lägg till minst {x} poster." },
  maxItems: { one: "Behåll högst {x} post.", other: "Behåll högst {x} poster." },
  items: { one: "Ange exakt {x} post.", other: "Ange exakt {x} poster." },
  maxSize: "Välj en fil på högst {x}.",
  tooMuch: "Korta ner den här uppgiften.",
  more: "Rätta de här felen för att se resten.",
  resend: "Ladda om sidan och försök igen.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("sv", sentences);
