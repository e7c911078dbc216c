import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Vietnamese. They are model-written. */
export const sentences: Sentences = {
  required: "Hãy điền vào ô này.",
  invalid: "Hãy kiểm tra ô này.",
  choose: "Hãy chọn một trong các lựa chọn.",
  oneOf: "Hãy chọn {x}.",
  number: "Hãy nhập một số.",
  integer: "Hãy nhập một số nguyên.",
  date: "Hãy nhập ngày hợp lệ.",
  email: "Hãy nhập địa chỉ email hợp lệ.",
  url: "Hãy nhập địa chỉ hợp lệ bắt đầu bằng {x}.",
  file: "Hãy chọn một tệp.",
  fileType: "Hãy chọn tệp {x}.",
  format: "Hãy nhập đúng định dạng yêu cầu.",
  like: "Hãy viết như sau: {x}",
  startsWith: "Hãy bắt đầu bằng {x}.",
  endsWith: "Hãy kết thúc bằng {x}.",
  includes: "Hãy thêm {x}.",
  quotes: "Hãy bỏ dấu ngoặc kép.",
  empty: "Hãy để trống ô này.",
  repeated: "Hãy bỏ mục trùng này.",
  min: "Hãy nhập số từ {x} trở lên.",
  max: "Hãy nhập số từ {x} trở xuống.",
  gt: "Hãy nhập số lớn hơn {x}.",
  lt: "Hãy nhập số nhỏ hơn {x}.",
  multipleOf: "Hãy nhập bội số của {x}.",
  from: "Hãy chọn từ ngày {x} trở đi.",
  until: "Hãy chọn từ ngày {x} trở về trước.",
  after: "Hãy chọn sau ngày {x}.",
  before: "Hãy chọn trước ngày {x}.",
  minLength: "Hãy nhập ít nhất {x} ký tự.",
  maxLength: "Hãy nhập tối đa {x} ký tự.",
  length: "Hãy nhập đúng {x} ký tự.",
  minItems: "Hãy thêm ít nhất {x} mục.",
  maxItems: "Hãy giữ tối đa {x} mục.",
  items: "Hãy nhập đúng {x} mục.",
  maxSize: "Hãy chọn tệp tối đa {x}.",
  tooMuch: "Hãy rút ngắn ô này.",
  more: "Hãy sửa các lỗi này để xem các lỗi còn lại.",
  resend: "Hãy tải lại trang và thử lại.",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("vi", sentences);
