import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Czech. They are model-written. */
export const sentences: Sentences = {
  required: "Vyplňte toto pole.",
  invalid: "Zkontrolujte tento údaj.",
  choose: "Vyberte jednu z možností.",
  oneOf: "Vyberte {x}.",
  number: "Zadejte číslo.",
  integer: "Zadejte celé číslo.",
  date: "Zadejte platné datum.",
  email: "Zadejte platnou e-mailovou adresu.",
  url: "Zadejte platnou adresu začínající na {x}.",
  file: "Vyberte soubor.",
  fileType: "Vyberte soubor {x}.",
  otherFile: "Vyberte soubor jiného typu.",
  image: "obrázek",
  audio: "zvukový soubor",
  video: "video",
  format: "Použijte požadovaný formát.",
  like: "Napište to takto: {x}",
  startsWith: "Začněte textem {x}.",
  endsWith: "Zakončete textem {x}.",
  includes: "Zahrňte text {x}.",
  quotes: "Odstraňte uvozovky.",
  empty: "Nechte toto pole prázdné.",
  repeated: "Odstraňte tuto duplicitu.",
  min: "Zadejte nejméně {x}.",
  max: "Zadejte nejvýše {x}.",
  gt: "Zadejte více než {x}.",
  lt: "Zadejte méně než {x}.",
  multipleOf: "Zadejte násobek čísla {x}.",
  from: "Vyberte nejdříve {x}.",
  until: "Vyberte nejpozději {x}.",
  after: "Vyberte datum pozdější než {x}.",
  before: "Vyberte datum dřívější než {x}.",
  minLength: {
    one: "Zadejte nejméně {x} znak.",
    few: "Zadejte nejméně {x} znaky.",
    other: "Zadejte nejméně {x} znaků.",
  },
  maxLength: {
    one: "Zadejte nejvýše {x} znak.",
    few: "Zadejte nejvýše {x} znaky.",
    other: "Zadejte nejvýše {x} znaků.",
  },
  length: { one: "Zadejte přesně {x} znak.", few: "Zadejte přesně {x} znaky.", other: "Zadejte přesně {x} znaků." },
  minItems: {
    one: "Přidejte nejméně {x} položku.",
    few: "Přidejte nejméně {x} položky.",
    other: "Přidejte nejméně {x} položek.",
  },
  maxItems: {
    one: "Ponechte nejvýše {x} položku.",
    few: "Ponechte nejvýše {x} položky.",
    other: "Ponechte nejvýše {x} položek.",
  },
  items: {
    one: "Zadejte přesně {x} položku.",
    few: "Zadejte přesně {x} položky.",
    other: "Zadejte přesně {x} položek.",
  },
  maxSize: "Vyberte soubor o velikosti nejvýše {x}.",
  tooMuch: "Zkraťte tento údaj.",
  more: "Opravte tyto chyby, aby se zobrazily další.",
  resend: "Načtěte stránku znovu a zkuste to ještě jednou.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("cs", sentences);
