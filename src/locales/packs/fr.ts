import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in French. They are model-written. */
export const sentences: Sentences = {
  required: "Remplissez ce champ.",
  invalid: "Vérifiez cette saisie.",
  choose: "Choisissez une des options.",
  oneOf: "Choisissez {x}.",
  number: "Saisissez un nombre.",
  integer: "Saisissez un nombre entier.",
  date: "Saisissez une date valide.",
  email: "Saisissez une adresse e-mail valide.",
  url: "Saisissez une adresse valide commençant par {x}.",
  file: "Choisissez un fichier.",
  fileType: "Choisissez un fichier {x}.",
  format: "Respectez le format demandé.",
  like: "Suivez cet exemple : {x}",
  startsWith: "Commencez par {x}.",
  endsWith: "Terminez par {x}.",
  includes: "Incluez {x}.",
  quotes: "Retirez les guillemets.",
  empty: "Laissez ce champ vide.",
  repeated: "Retirez ce doublon.",
  min: "Saisissez au moins {x}.",
  max: "Saisissez au plus {x}.",
  gt: "Saisissez plus de {x}.",
  lt: "Saisissez moins de {x}.",
  multipleOf: "Saisissez un multiple de {x}.",
  from: "Choisissez le {x} au plus tôt.",
  until: "Choisissez le {x} au plus tard.",
  after: "Choisissez une date après le {x}.",
  before: "Choisissez une date avant le {x}.",
  minLength: { one: "Saisissez au moins {x} caractère.", other: "Saisissez au moins {x} caractères." },
  maxLength: { one: "Saisissez au plus {x} caractère.", other: "Saisissez au plus {x} caractères." },
  length: { one: "Saisissez exactement {x} caractère.", other: "Saisissez exactement {x} caractères." },
  minItems: { one: "Ajoutez au moins {x} élément.", other: "Ajoutez au moins {x} éléments." },
  maxItems: { one: "Gardez au plus {x} élément.", other: "Gardez au plus {x} éléments." },
  items: { one: "Indiquez exactement {x} élément.", other: "Indiquez exactement {x} éléments." },
  maxSize: "Choisissez un fichier de {x} au plus.",
  tooMuch: "Raccourcissez cette saisie.",
  more: "Corrigez ces erreurs pour voir les suivantes.",
  resend: "Rechargez la page et réessayez.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("fr", sentences);
