import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in English. */
export const sentences: Sentences = {
  required: "Fill this in.",
  invalid: "Check this entry.",
  choose: "Choose one of the options.",
  oneOf: "Choose {x}.",
  number: "Enter a number.",
  integer: "Enter a whole number.",
  date: "Enter a valid date.",
  email: "Enter a valid email address.",
  url: "Enter a valid address that starts with {x}.",
  file: "Choose a file.",
  fileType: "Choose a {x} file.",
  format: "Enter this in the requested format.",
  like: "Write it like this: {x}",
  startsWith: "Start with {x}.",
  endsWith: "End with {x}.",
  includes: "Include {x}.",
  quotes: "Remove the quotation marks.",
  empty: "Leave this empty.",
  repeated: "Remove this duplicate.",
  min: "Enter {x} or more.",
  max: "Enter {x} or less.",
  gt: "Enter more than {x}.",
  lt: "Enter less than {x}.",
  multipleOf: "Enter a multiple of {x}.",
  from: "Choose {x} or later.",
  until: "Choose {x} or earlier.",
  after: "Choose a date after {x}.",
  before: "Choose a date before {x}.",
  minLength: { one: "Enter at least {x} character.", other: "Enter at least {x} characters." },
  maxLength: { one: "Enter at most {x} character.", other: "Enter at most {x} characters." },
  length: { one: "Enter exactly {x} character.", other: "Enter exactly {x} characters." },
  minItems: { one: "Add at least {x} item.", other: "Add at least {x} items." },
  maxItems: { one: "Keep at most {x} item.", other: "Keep at most {x} items." },
  items: { one: "Give exactly {x} item.", other: "Give exactly {x} items." },
  maxSize: "Choose a file of at most {x}.",
  tooMuch: "Shorten this entry.",
  more: "Correct these errors to see the rest.",
  resend: "Reload the page and try again.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("en", sentences);
