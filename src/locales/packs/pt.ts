import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Portuguese. They are model-written. */
export const sentences: Sentences = {
  required: "Preencha este campo.",
  invalid: "Verifique este campo.",
  choose: "Escolha uma das opções.",
  oneOf: "Escolha {x}.",
  number: "Insira um número.",
  integer: "Insira um número inteiro.",
  date: "Insira uma data válida.",
  email: "Insira um endereço de e-mail válido.",
  url: "Insira um endereço válido que comece com {x}.",
  file: "Escolha um arquivo.",
  fileType: "Escolha um arquivo {x}.",
  format: "Use o formato solicitado.",
  like: "Escreva assim: {x}",
  startsWith: "Comece com {x}.",
  endsWith: "Termine com {x}.",
  includes: "Inclua {x}.",
  quotes: "Remova as aspas.",
  empty: "Deixe este campo vazio.",
  repeated: "Remova esta repetição.",
  min: "Insira {x} ou mais.",
  max: "Insira {x} ou menos.",
  gt: "Insira mais de {x}.",
  lt: "Insira menos de {x}.",
  multipleOf: "Insira um múltiplo de {x}.",
  from: "Escolha {x} ou uma data posterior.",
  until: "Escolha {x} ou uma data anterior.",
  after: "Escolha uma data posterior a {x}.",
  before: "Escolha uma data anterior a {x}.",
  minLength: { one: "Insira pelo menos {x} caractere.", other: "Insira pelo menos {x} caracteres." },
  maxLength: { one: "Insira no máximo {x} caractere.", other: "Insira no máximo {x} caracteres." },
  length: { one: "Insira exatamente {x} caractere.", other: "Insira exatamente {x} caracteres." },
  minItems: { one: "Adicione pelo menos {x} item.", other: "Adicione pelo menos {x} itens." },
  maxItems: { one: "Mantenha no máximo {x} item.", other: "Mantenha no máximo {x} itens." },
  items: { one: "Indique exatamente {x} item.", other: "Indique exatamente {x} itens." },
  maxSize: "Escolha um arquivo de no máximo {x}.",
  tooMuch: "Encurte este campo.",
  more: "Corrija estes erros para ver os demais.",
  resend: "Recarregue a página e tente novamente.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("pt", sentences);
