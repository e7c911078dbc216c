import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Italian. They are model-written. */
export const sentences: Sentences = {
  required: "Compila questo campo.",
  invalid: "Controlla questo dato.",
  choose: "Scegli una delle opzioni.",
  oneOf: "Scegli {x}.",
  number: "Inserisci un numero.",
  integer: "Inserisci un numero intero.",
  date: "Inserisci una data valida.",
  email: "Inserisci un indirizzo e-mail valido.",
  url: "Inserisci un indirizzo valido che inizi con {x}.",
  file: "Scegli un file.",
  fileType: "Scegli un file {x}.",
  format: "Usa il formato richiesto.",
  like: "Scrivilo così: {x}",
  startsWith: "Inizia con {x}.",
  endsWith: "Termina con {x}.",
  includes: "Includi {x}.",
  quotes: "Togli le virgolette.",
  empty: "Lascia vuoto questo campo.",
  repeated: "Togli questo duplicato.",
  min: "Inserisci almeno {x}.",
  max: "Inserisci al massimo {x}.",
  gt: "Inserisci più di {x}.",
  lt: "Inserisci meno di {x}.",
  multipleOf: "Inserisci un multiplo di {x}.",
  from: "Scegli il giorno {x} o uno successivo.",
  until: "Scegli il giorno {x} o uno precedente.",
  after: "Scegli una data successiva al giorno {x}.",
  before: "Scegli una data precedente al giorno {x}.",
  minLength: { one: "Inserisci almeno {x} carattere.", other: "Inserisci almeno {x} caratteri." },
  maxLength: { one: "Inserisci al massimo {x} carattere.", other: "Inserisci al massimo {x} caratteri." },
  length: { one: "Inserisci esattamente {x} carattere.", other: "Inserisci esattamente {x} caratteri." },
  minItems: { one: "Aggiungi almeno {x} elemento.", other: "Aggiungi almeno {x} elementi." },
  maxItems: { one: "Tieni al massimo {x} elemento.", other: "Tieni al massimo {x} elementi." },
  items: { one: "Indica esattamente {x} elemento.", other: "Indica esattamente {x} elementi." },
  maxSize: "Scegli un file di {x} al massimo.",
  tooMuch: "Accorcia questo dato.",
  more: "Correggi questi errori per vedere gli altri.",
  resend: "Ricarica la pagina e riprova.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("it", sentences);
