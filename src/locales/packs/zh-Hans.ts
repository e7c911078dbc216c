import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Simplified Chinese. They are model-written. */
export const sentences: Sentences = {
  required: "请填写此项。",
  invalid: "请检查此项。",
  choose: "请选择一个选项。",
  oneOf: "请选择{x}。",
  number: "请输入数字。",
  integer: "请输入整数。",
  date: "请输入有效的日期。",
  email: "请输入有效的电子邮件地址。",
  url: "请输入以{x}开头的有效地址。",
  file: "请选择文件。",
  fileType: "请选择{x}文件。",
  format: "请按要求的格式输入。",
  like: "请按此示例填写：{x}",
  startsWith: "请以{x}开头。",
  endsWith: "请以{x}结尾。",
  includes: "请包含{x}。",
  quotes: "请删除引号。",
  empty: "请将此项留空。",
  repeated: "请删除此重复项。",
  min: "请输入不小于{x}的数字。",
  max: "请输入不大于{x}的数字。",
  gt: "请输入大于{x}的数字。",
  lt: "请输入小于{x}的数字。",
  multipleOf: "请输入{x}的倍数。",
  from: "请选择不早于{x}的日期。",
  until: "请选择不晚于{x}的日期。",
  after: "请选择晚于{x}的日期。",
  before: "请选择早于{x}的日期。",
  minLength: "请至少输入{x}个字符。",
  maxLength: "请最多输入{x}个字符。",
  length: "请输入{x}个字符。",
  minItems: "请至少添加{x}项。",
  maxItems: "请最多保留{x}项。",
  items: "请提供{x}项。",
  maxSize: "请选择不超过{x}的文件。",
  tooMuch: "请缩短此项。",
  more: "请先更正这些错误，再查看其余错误。",
  resend: "请刷新页面后重试。",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("zh-Hans", sentences);
