import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Hebrew. They are model-written. */
export const sentences: Sentences = {
  required: "יש למלא שדה זה.",
  invalid: "יש לבדוק שדה זה.",
  choose: "יש לבחור אחת מהאפשרויות.",
  oneOf: "יש לבחור {x}.",
  number: "יש להזין מספר.",
  integer: "יש להזין מספר שלם.",
  date: "יש להזין תאריך תקין.",
  email: "יש להזין כתובת דוא״ל תקינה.",
  url: "יש להזין כתובת תקינה שמתחילה ב־{x}.",
  file: "יש לבחור קובץ.",
  fileType: "יש לבחור קובץ מסוג {x}.",
  format: "יש להזין בתבנית הנדרשת.",
  like: "יש לכתוב כך: {x}",
  startsWith: "יש להתחיל ב־{x}.",
  endsWith: "יש לסיים ב־{x}.",
  includes: "יש לכלול {x}.",
  quotes: "יש להסיר את המירכאות.",
  empty: "יש להשאיר שדה זה ריק.",
  repeated: "יש להסיר כפילות זו.",
  min: "יש להזין {x} או יותר.",
  max: "יש להזין {x} או פחות.",
  gt: "יש להזין יותר מ־{x}.",
  lt: "יש להזין פחות מ־{x}.",
  multipleOf: "יש להזין כפולה של {x}.",
  from: "יש לבחור {x} או מאוחר יותר.",
  until: "יש לבחור {x} או מוקדם יותר.",
  after: "יש לבחור תאריך אחרי {x}.",
  before: "יש לבחור תאריך לפני {x}.",
  minLength: { one: "יש להזין לפחות תו אחד.", other: "יש להזין לפחות {x} תווים." },
  maxLength: { one: "יש להזין לכל היותר תו אחד.", other: "יש להזין לכל היותר {x} תווים." },
  length: { one: "יש להזין בדיוק תו אחד.", other: "יש להזין בדיוק {x} תווים." },
  minItems: { one: "יש להוסיף לפחות פריט אחד.", other: "יש להוסיף לפחות {x} פריטים." },
  maxItems: { one: "יש להשאיר לכל היותר פריט אחד.", other: "יש להשאיר לכל היותר {x} פריטים." },
  items: { one: "יש להזין בדיוק פריט אחד.", other: "יש להזין בדיוק {x} פריטים." },
  maxSize: "יש לבחור קובץ בגודל {x} לכל היותר.",
  tooMuch: "יש לקצר שדה זה.",
  more: "יש לתקן שגיאות אלה כדי לראות את השאר.",
  resend: "יש לטעון מחדש את הדף ולנסות שוב.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("he", sentences);
