import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Polish. They are model-written. */
export const sentences: Sentences = {
  required: "Wypełnij to pole.",
  invalid: "Sprawdź tę wartość.",
  choose: "Wybierz jedną z opcji.",
  oneOf: "Wybierz {x}.",
  number: "Wpisz liczbę.",
  integer: "Wpisz liczbę całkowitą.",
  date: "Wpisz prawidłową datę.",
  email: "Wpisz prawidłowy adres e-mail.",
  url: "Wpisz prawidłowy adres zaczynający się od {x}.",
  file: "Wybierz plik.",
  fileType: "Wybierz plik {x}.",
  otherFile: "Wybierz plik innego typu.",
  image: "obraz",
  audio: "plik audio",
  video: "film",
  format: "Użyj wymaganego formatu.",
  like: "Zapisz to tak: {x}",
  startsWith: "Zacznij od {x}.",
  endsWith: "Zakończ na {x}.",
  includes: "Uwzględnij {x}.",
  quotes: "Usuń cudzysłów.",
  empty: "Zostaw to pole puste.",
  repeated: "Usuń to powtórzenie.",
  min: "Wpisz co najmniej {x}.",
  max: "Wpisz co najwyżej {x}.",
  gt: "Wpisz więcej niż {x}.",
  lt: "Wpisz mniej niż {x}.",
  multipleOf: "Wpisz wielokrotność liczby {x}.",
  from: "Wybierz datę nie wcześniejszą niż {x}.",
  until: "Wybierz datę nie późniejszą niż {x}.",
  after: "Wybierz datę późniejszą niż {x}.",
  before: "Wybierz datę wcześniejszą niż {x}.",
  minLength: {
    one: "Wpisz co najmniej {x} znak.",
    few: "Wpisz co najmniej {x} znaki.",
    other: "Wpisz co najmniej {x} znaków.",
  },
  maxLength: {
    one: "Wpisz co najwyżej {x} znak.",
    few: "Wpisz co najwyżej {x} znaki.",
    other: "Wpisz co najwyżej {x} znaków.",
  },
  length: { one: "Wpisz dokładnie {x} znak.", few: "Wpisz dokładnie {x} znaki.", other: "Wpisz dokładnie {x} znaków." },
  minItems: {
    one: "Dodaj co najmniej {x} element.",
    few: "Dodaj co najmniej {x} elementy.",
    other: "Dodaj co najmniej {x} elementów.",
  },
  maxItems: {
    one: "Zostaw co najwyżej {x} element.",
    few: "Zostaw co najwyżej {x} elementy.",
    other: "Zostaw co najwyżej {x} elementów.",
  },
  items: {
    one: "Podaj dokładnie {x} element.",
    few: "Podaj dokładnie {x} elementy.",
    other: "Podaj dokładnie {x} elementów.",
  },
  maxSize: "Wybierz plik nie większy niż {x}.",
  tooMuch: "Skróć tę wartość.",
  more: "Popraw te błędy, aby zobaczyć pozostałe.",
  resend: "Odśwież stronę i spróbuj ponownie.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("pl", sentences);
