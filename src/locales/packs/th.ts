import { type Messages, messagesFrom } from "../messages.ts";
import type { Sentences } from "../sentences.ts";

/** The sentences in Thai. They are model-written. */
export const sentences: Sentences = {
  required: "โปรดกรอกช่องนี้",
  invalid: "โปรดตรวจสอบช่องนี้",
  choose: "โปรดเลือกหนึ่งตัวเลือก",
  oneOf: "โปรดเลือก {x}",
  number: "โปรดกรอกตัวเลข",
  integer: "โปรดกรอกจำนวนเต็ม",
  date: "โปรดกรอกวันที่ที่ถูกต้อง",
  email: "โปรดกรอกอีเมลที่ถูกต้อง",
  url: "โปรดกรอกที่อยู่ที่ถูกต้องซึ่งขึ้นต้นด้วย {x}",
  file: "โปรดเลือกไฟล์",
  fileType: "โปรดเลือกไฟล์ {x}",
  format: "โปรดกรอกตามรูปแบบที่กำหนด",
  like: "โปรดกรอกตามตัวอย่าง: {x}",
  startsWith: "โปรดขึ้นต้นด้วย {x}",
  endsWith: "โปรดลงท้ายด้วย {x}",
  includes: "โปรดใส่ {x}",
  quotes: "โปรดลบเครื่องหมายคำพูด",
  empty: "โปรดเว้นช่องนี้ว่างไว้",
  repeated: "โปรดลบรายการที่ซ้ำนี้",
  min: "โปรดกรอกอย่างน้อย {x}",
  max: "โปรดกรอกไม่เกิน {x}",
  gt: "โปรดกรอกมากกว่า {x}",
  lt: "โปรดกรอกน้อยกว่า {x}",
  multipleOf: "โปรดกรอกจำนวนที่หารด้วย {x} ลงตัว",
  from: "โปรดเลือกตั้งแต่วันที่ {x}",
  until: "โปรดเลือกไม่เกินวันที่ {x}",
  after: "โปรดเลือกหลังวันที่ {x}",
  before: "โปรดเลือกก่อนวันที่ {x}",
  minLength: "โปรดกรอกอย่างน้อย {x} ตัวอักษร",
  maxLength: "โปรดกรอกไม่เกิน {x} ตัวอักษร",
  length: "โปรดกรอก {x} ตัวอักษรพอดี",
  minItems: "โปรดเพิ่มอย่างน้อย {x} รายการ",
  maxItems: "โปรดเลือกไม่เกิน {x} รายการ",
  items: "โปรดเลือก {x} รายการพอดี",
  maxSize: "โปรดเลือกไฟล์ขนาดไม่เกิน {x}",
  tooMuch: "โปรดกรอกให้สั้นลง",
  more: "โปรดแก้ข้อผิดพลาดเหล่านี้เพื่อดูที่เหลือ",
  resend: "โปรดโหลดหน้านี้ใหม่แล้วลองอีกครั้ง",
};

/** For the option `messages`. */
export const messages: Messages = /* @__PURE__ */ messagesFrom("th", sentences);
