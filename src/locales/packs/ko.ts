import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Korean. They are model-written. */
export const sentences: Sentences = {
  required: "이 항목을 입력하세요.",
  invalid: "입력한 내용을 확인하세요.",
  choose: "옵션 중 하나를 선택하세요.",
  oneOf: "다음을 선택하세요: {x}",
  number: "숫자를 입력하세요.",
  integer: "정수를 입력하세요.",
  date: "올바른 날짜를 입력하세요.",
  email: "올바른 이메일 주소를 입력하세요.",
  url: "{x}(으)로 시작하는 올바른 주소를 입력하세요.",
  file: "파일을 선택하세요.",
  fileType: "{x} 파일을 선택하세요.",
  format: "요청한 형식으로 입력하세요.",
  like: "다음과 같이 입력하세요: {x}",
  startsWith: "{x}(으)로 시작하세요.",
  endsWith: "{x}(으)로 끝내세요.",
  includes: "다음을 포함하세요: {x}",
  quotes: "따옴표를 삭제하세요.",
  empty: "이 항목을 비워 두세요.",
  repeated: "중복 항목을 삭제하세요.",
  min: "{x} 이상의 숫자를 입력하세요.",
  max: "{x} 이하의 숫자를 입력하세요.",
  gt: "{x}보다 큰 숫자를 입력하세요.",
  lt: "{x}보다 작은 숫자를 입력하세요.",
  multipleOf: "{x}의 배수를 입력하세요.",
  from: "{x}부터의 날짜를 선택하세요.",
  until: "{x}까지의 날짜를 선택하세요.",
  after: "{x}보다 늦은 날짜를 선택하세요.",
  before: "{x}보다 이른 날짜를 선택하세요.",
  minLength: "{x}자 이상 입력하세요.",
  maxLength: "{x}자 이하로 입력하세요.",
  length: "정확히 {x}자를 입력하세요.",
  minItems: "{x}개 이상 추가하세요.",
  maxItems: "{x}개 이하로 줄이세요.",
  items: "정확히 {x}개를 입력하세요.",
  maxSize: "{x} 이하의 파일을 선택하세요.",
  tooMuch: "입력한 내용을 줄이세요.",
  more: "나머지를 보려면 이 오류들을 수정하세요.",
  resend: "페이지를 새로 고친 후 다시 시도하세요.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("ko", sentences);
