import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Japanese. They are model-written. */
export const sentences: Sentences = {
  required: "この項目を入力してください。",
  invalid: "入力内容を確認してください。",
  choose: "選択肢から選んでください。",
  oneOf: "{x}を選んでください。",
  number: "数値を入力してください。",
  integer: "整数を入力してください。",
  date: "正しい日付を入力してください。",
  email: "正しいメールアドレスを入力してください。",
  url: "{x}で始まる正しいアドレスを入力してください。",
  file: "ファイルを選んでください。",
  fileType: "{x}のファイルを選んでください。",
  format: "指定の形式で入力してください。",
  like: "次の例のように入力してください：{x}",
  startsWith: "{x}で始めてください。",
  endsWith: "{x}で終えてください。",
  includes: "{x}を含めてください。",
  quotes: "引用符を削除してください。",
  empty: "この項目は空欄にしてください。",
  repeated: "重複を削除してください。",
  min: "{x}以上の数値を入力してください。",
  max: "{x}以下の数値を入力してください。",
  gt: "{x}より大きい数値を入力してください。",
  lt: "{x}未満の数値を入力してください。",
  multipleOf: "{x}の倍数を入力してください。",
  from: "{x}以降の日付を選んでください。",
  until: "{x}以前の日付を選んでください。",
  after: "{x}より後の日付を選んでください。",
  before: "{x}より前の日付を選んでください。",
  minLength: "{x}文字以上で入力してください。",
  maxLength: "{x}文字以内で入力してください。",
  length: "{x}文字で入力してください。",
  minItems: "{x}件以上にしてください。",
  maxItems: "{x}件以内にしてください。",
  items: "{x}件にしてください。",
  maxSize: "{x}以下のファイルを選んでください。",
  tooMuch: "入力内容を短くしてください。",
  more: "これらのエラーを直すと、残りが表示されます。",
  resend: "ページを再読み込みして、もう一度お試しください。",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("ja", sentences);
