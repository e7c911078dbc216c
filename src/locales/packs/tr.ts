import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Turkish. They are model-written. */
export const sentences: Sentences = {
  required: "Bu alanı doldurun.",
  invalid: "Bu alanı kontrol edin.",
  choose: "Seçeneklerden birini seçin.",
  oneOf: "{x} seçin.",
  number: "Bir sayı girin.",
  integer: "Bir tam sayı girin.",
  date: "Geçerli bir tarih girin.",
  email: "Geçerli bir e-posta adresi girin.",
  url: "{x} ile başlayan geçerli bir adres girin.",
  file: "Bir dosya seçin.",
  fileType: "Bir {x} dosyası seçin.",
  format: "İstenen biçimde girin.",
  like: "Şu şekilde yazın: {x}",
  startsWith: "{x} ile başlayın.",
  endsWith: "{x} ile bitirin.",
  includes: "{x} ekleyin.",
  quotes: "Tırnak işaretlerini kaldırın.",
  empty: "Bu alanı boş bırakın.",
  repeated: "Bu tekrarı kaldırın.",
  min: "En az {x} girin.",
  max: "En fazla {x} girin.",
  gt: "{x} değerinden büyük bir sayı girin.",
  lt: "{x} değerinden küçük bir sayı girin.",
  multipleOf: "{x} değerinin bir katını girin.",
  from: "{x} veya sonrasını seçin.",
  until: "{x} veya öncesini seçin.",
  after: "{x} tarihinden sonrasını seçin.",
  before: "{x} tarihinden öncesini seçin.",
  minLength: "En az {x} karakter girin.",
  maxLength: "En fazla {x} karakter girin.",
  length: "Tam {x} karakter girin.",
  minItems: "En az {x} öğe ekleyin.",
  maxItems: "En fazla {x} öğe bırakın.",
  items: "Tam {x} öğe girin.",
  maxSize: "En fazla {x} boyutunda bir dosya seçin.",
  tooMuch: "Bu girişi kısaltın.",
  more: "Kalanları görmek için bu hataları düzeltin.",
  resend: "Sayfayı yenileyip tekrar deneyin.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("tr", sentences);
