import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Spanish. They are model-written. */
export const sentences: Sentences = {
  required: "Completa este campo.",
  invalid: "Revisa este dato.",
  choose: "Elige una de las opciones.",
  oneOf: "Elige {x}.",
  number: "Introduce un número.",
  integer: "Introduce un número entero.",
  date: "Introduce una fecha válida.",
  email: "Introduce un correo electrónico válido.",
  url: "Introduce una dirección válida que empiece por {x}.",
  file: "Elige un archivo.",
  fileType: "Elige un archivo {x}.",
  format: "Usa el formato solicitado.",
  like: "Escríbelo así: {x}",
  startsWith: "Empieza por {x}.",
  endsWith: "Termina con {x}.",
  includes: "Incluye {x}.",
  quotes: "Quita las comillas.",
  empty: "Deja este campo vacío.",
  repeated: "Quita este duplicado.",
  min: "Introduce {x} o más.",
  max: "Introduce {x} o menos.",
  gt: "Introduce más de {x}.",
  lt: "Introduce menos de {x}.",
  multipleOf: "Introduce un múltiplo de {x}.",
  from: "Elige el {x} o una fecha posterior.",
  until: "Elige el {x} o una fecha anterior.",
  after: "Elige una fecha posterior al {x}.",
  before: "Elige una fecha anterior al {x}.",
  minLength: { one: "Introduce al menos {x} carácter.", other: "Introduce al menos {x} caracteres." },
  maxLength: { one: "Introduce como máximo {x} carácter.", other: "Introduce como máximo {x} caracteres." },
  length: { one: "Introduce exactamente {x} carácter.", other: "Introduce exactamente {x} caracteres." },
  minItems: { one: "Añade al menos {x} elemento.", other: "Añade al menos {x} elementos." },
  maxItems: { one: "Deja como máximo {x} elemento.", other: "Deja como máximo {x} elementos." },
  items: { one: "Indica exactamente {x} elemento.", other: "Indica exactamente {x} elementos." },
  maxSize: "Elige un archivo de {x} como máximo.",
  tooMuch: "Acorta este dato.",
  more: "Corrige estos errores para ver los demás.",
  resend: "Recarga la página e inténtalo de nuevo.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("es", sentences);
