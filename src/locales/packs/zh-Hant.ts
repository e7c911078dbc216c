import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Traditional Chinese. They are model-written. */
export const sentences: Sentences = {
  required: "請填寫此欄位。",
  invalid: "請檢查此欄位。",
  choose: "請選擇一個選項。",
  oneOf: "請選擇{x}。",
  number: "請輸入數字。",
  integer: "請輸入整數。",
  date: "請輸入有效的日期。",
  email: "請輸入有效的電子郵件地址。",
  url: "請輸入以{x}開頭的有效網址。",
  file: "請選擇檔案。",
  fileType: "請選擇{x}檔案。",
  format: "請依要求的格式輸入。",
  like: "請依此範例填寫：{x}",
  startsWith: "請以{x}開頭。",
  endsWith: "請以{x}結尾。",
  includes: "請包含{x}。",
  quotes: "請移除引號。",
  empty: "請將此欄位留空。",
  repeated: "請移除此重複項目。",
  min: "請輸入不小於{x}的數字。",
  max: "請輸入不大於{x}的數字。",
  gt: "請輸入大於{x}的數字。",
  lt: "請輸入小於{x}的數字。",
  multipleOf: "請輸入{x}的倍數。",
  from: "請選擇不早於{x}的日期。",
  until: "請選擇不晚於{x}的日期。",
  after: "請選擇晚於{x}的日期。",
  before: "請選擇早於{x}的日期。",
  minLength: "請至少輸入{x}個字元。",
  maxLength: "請最多輸入{x}個字元。",
  length: "請輸入{x}個字元。",
  minItems: "請至少新增{x}個項目。",
  maxItems: "請最多保留{x}個項目。",
  items: "請提供{x}個項目。",
  maxSize: "請選擇不超過{x}的檔案。",
  tooMuch: "請縮短此欄位的內容。",
  more: "請先更正這些錯誤，再查看其餘錯誤。",
  resend: "請重新載入頁面後再試一次。",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("zh-Hant", sentences);
