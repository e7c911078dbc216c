import { wellFormed } from "../support/text.ts";

const NEXT = "(?:%[89ab][\\da-f])";
/** Starts that could only spell a character in too many bytes, a surrogate, or a number past U+10FFFF. */
const FORBIDDEN = "c[01]|e0%[89]|ed%[ab]|f0%8|f4%[9ab]";

/** The escapes of one character in UTF-8, or as many of them as could be its start. */
const CHARACTER = /* @__PURE__ */ new RegExp(
  `%(?!${FORBIDDEN})(?:f[0-4]${NEXT}{0,3}|e[\\da-f]${NEXT}{0,2}|[cd][\\da-f]${NEXT})|%[\\da-f]{2}`,
  "gi",
);

/** Counts the bytes, since an exception for each broken character would be slow. */
function characterOf(escapes: string): string {
  const first = Number.parseInt(escapes.slice(1, 3), 16);
  const bytes = first < 0x80 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
  return escapes.length === bytes * 3 ? decodeURIComponent(escapes) : "\ufffd";
}

/** As the URL standard has it: `100%` stays, and `%E9` is U+FFFD. React Native's `URLSearchParams` throws on both. */
export function unescapeLeniently(text: string): string {
  return wellFormed(text).replaceAll("+", " ").replace(CHARACTER, characterOf);
}
