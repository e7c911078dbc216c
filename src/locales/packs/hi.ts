import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Hindi. They are model-written. */
export const sentences: Sentences = {
  required: "इसे भरें।",
  invalid: "इसे जाँचें।",
  choose: "कोई एक विकल्प चुनें।",
  oneOf: "{x} चुनें।",
  number: "संख्या डालें।",
  integer: "पूर्णांक डालें।",
  date: "सही तारीख डालें।",
  email: "सही ईमेल पता डालें।",
  url: "{x} से शुरू होने वाला सही पता डालें।",
  file: "फ़ाइल चुनें।",
  fileType: "{x} फ़ाइल चुनें।",
  format: "माँगे गए प्रारूप में डालें।",
  like: "ऐसे लिखें: {x}",
  startsWith: "{x} से शुरू करें।",
  endsWith: "{x} पर खत्म करें।",
  includes: "{x} शामिल करें।",
  quotes: "उद्धरण चिह्न हटाएँ।",
  empty: "इसे खाली छोड़ें।",
  repeated: "यह दोहराव हटाएँ।",
  min: "{x} या उससे अधिक डालें।",
  max: "{x} या उससे कम डालें।",
  gt: "{x} से अधिक डालें।",
  lt: "{x} से कम डालें।",
  multipleOf: "{x} का गुणज डालें।",
  from: "{x} या उसके बाद की तारीख चुनें।",
  until: "{x} या उससे पहले की तारीख चुनें।",
  after: "{x} के बाद की तारीख चुनें।",
  before: "{x} से पहले की तारीख चुनें।",
  minLength: "कम से कम {x} अक्षर डालें।",
  maxLength: "अधिकतम {x} अक्षर डालें।",
  length: "ठीक {x} अक्षर डालें।",
  minItems: "कम से कम {x} आइटम जोड़ें।",
  maxItems: "अधिकतम {x} आइटम रखें।",
  items: "ठीक {x} आइटम डालें।",
  maxSize: "अधिकतम {x} की फ़ाइल चुनें।",
  tooMuch: "इसे छोटा करें।",
  more: "बाकी गलतियाँ देखने के लिए इन्हें ठीक करें।",
  resend: "पेज फिर से लोड करके कोशिश करें।",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("hi", sentences);
