import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Indonesian. They are model-written. */
export const sentences: Sentences = {
  required: "Isi kolom ini.",
  invalid: "Periksa isian ini.",
  choose: "Pilih salah satu opsi.",
  oneOf: "Pilih {x}.",
  number: "Masukkan angka.",
  integer: "Masukkan bilangan bulat.",
  date: "Masukkan tanggal yang benar.",
  email: "Masukkan alamat email yang benar.",
  url: "Masukkan alamat yang benar dan diawali {x}.",
  file: "Pilih berkas.",
  fileType: "Pilih berkas {x}.",
  format: "Gunakan format yang diminta.",
  like: "Tulis seperti ini: {x}",
  startsWith: "Awali dengan {x}.",
  endsWith: "Akhiri dengan {x}.",
  includes: "Sertakan {x}.",
  quotes: "Hapus tanda kutip.",
  empty: "Kosongkan kolom ini.",
  repeated: "Hapus duplikat ini.",
  min: "Masukkan minimal {x}.",
  max: "Masukkan maksimal {x}.",
  gt: "Masukkan lebih dari {x}.",
  lt: "Masukkan kurang dari {x}.",
  multipleOf: "Masukkan kelipatan {x}.",
  from: "Pilih {x} atau sesudahnya.",
  until: "Pilih {x} atau sebelumnya.",
  after: "Pilih tanggal sesudah {x}.",
  before: "Pilih tanggal sebelum {x}.",
  minLength: "Masukkan minimal {x} karakter.",
  maxLength: "Masukkan maksimal {x} karakter.",
  length: "Masukkan tepat {x} karakter.",
  minItems: "Tambahkan minimal {x} butir.",
  maxItems: "Sisakan maksimal {x} butir.",
  items: "Masukkan tepat {x} butir.",
  maxSize: "Pilih berkas berukuran maksimal {x}.",
  tooMuch: "Persingkat isian ini.",
  more: "Perbaiki kesalahan ini untuk melihat sisanya.",
  resend: "Muat ulang halaman, lalu coba lagi.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("id", sentences);
