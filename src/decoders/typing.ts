const FULL_WIDTH_OFFSET = 0xfee0;

/**
 * Undoes what keyboards and word processors do to ASCII: spaces around, special spaces, full-width
 * forms, typographic minus signs, and the direction marks that come along when text is copied.
 * Unicode's own NFKC would go too far, reading "10²" as 102.
 */
export function asTyped(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_OFFSET))
    .replace(/[\u2010-\u2013\u2212\ufe63]/g, "-")
    .replace(/\p{Zs}/gu, " ")
    .trim();
}
