/** The letters of Hebrew, Arabic and the scripts beside them. Arabic digits run from left to right. */
const RIGHT_TO_LEFT = /[\u05d0-\u05f2\u0620-\u064a\u066e-\u06d3\u06fa-\u08c9]/;

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** For a value in a right-to-left sentence, where a browser would show "+1202" as "1202+". Bare digits are safe. */
export function isolated(text: string): string {
  return isRightToLeft(text) || /^\d+$/.test(text) ? text : `\u2066${text}\u2069`;
}

/** `Intl` puts direction marks into the Arabic "31/12/2025", which would shuffle its parts in left-to-right text. */
export function withoutMarks(text: string): string {
  return isRightToLeft(text) ? text : text.replace(/[\u061c\u200e\u200f]/g, "");
}
