const FULL_WIDTH_OFFSET = 0xfee0;

/** Zero-width spaces and direction marks, which come along when text is copied. */
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g;

function isUnseen(character: string): boolean {
  return character > "~" ? character.replace(INVISIBLE, "").trim() === "" : character.trim() === "";
}

/** Drops the spaces and invisible marks around a text. A pattern for the end would take quadratic time. */
export function trimUnseen(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isUnseen(text.charAt(start))) start++;
  while (start < end && isUnseen(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

/**
 * Undoes what keyboards and word processors do to ASCII: spaces around, special spaces, full-width
 * forms, typographic minus signs, and the direction marks that come along when text is copied.
 * Unicode's own NFKC would go too far, reading "10²" as 102.
 */
export function asTyped(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(INVISIBLE, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, "-")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}
