import { BYTE_ORDER_MARK } from "../issues/faults.ts";
import { host } from "../support/host.ts";
import { remembering } from "./names.ts";

const SCHEME = /^[a-z][a-z\d+.-]*:\/\//i;

/** Whether the text before a `?` or a `#` is where a URL points, as opposed to the first name of a query. */
function isAddress(text: string, end: number): boolean {
  const start = end < 0 ? text : text.slice(0, end);
  if (SCHEME.test(start)) return true;
  if (start.startsWith("/")) return text[end] === "?" || !start.includes("=");
  // `admin?=1` is a name with a question mark.
  return end > 0 && text[end] === "?" && text[end + 1] !== "=" && !/[=&]/.test(start);
}

/** The query of a URL, or the text itself if it is no URL. A lone query may hold a `#`. */
export function queryOf(text: string): string {
  if (text.startsWith("?") || text.startsWith(BYTE_ORDER_MARK)) return text.slice(1);
  const end = text.search(/[?#]/);
  if (!isAddress(text, end)) return text;
  return text[end] === "?" ? (text.slice(end + 1).split("#", 1)[0] as string) : "";
}

/** The start of a JSON object, or of an array that no name could be taken for. */
export function startsAsJson(text: string): boolean {
  return /^\s*(?:\{\s*["}]|\[\s*(?:["{]|[^=&]*\]\s*$))/.test(text);
}

/** A lone surrogate counts, since it becomes U+FFFD. */
const ESCAPE = /[%+\ud800-\udfff]/;

/** As `URLSearchParams` does it, which is slow, and so gets only what is malformed. */
function unescaped(text: string): string {
  if (!ESCAPE.test(text)) return text;
  const spaced = text.replaceAll("+", " ");
  try {
    if (!/\p{Cs}/u.test(text)) return text.includes("%") ? decodeURIComponent(spaced) : spaced;
  } catch {
    // Malformed.
  }
  return host?.unescape(text) ?? (new URLSearchParams(`a=${text}`).get("a") as string);
}

const unescapedName = /* @__PURE__ */ remembering(unescaped);

/** Gives `add` each entry until it returns `false`. Unlike `URLSearchParams`, it tells `debug` from `debug=`. */
export function readQuery(query: string, add: (name: string, value: string | undefined) => boolean): void {
  const hasEscapes = ESCAPE.test(query);
  // Kept from entry to entry, so that a run of bare names is searched only once.
  let equals = -1;
  for (let start = 0, end = 0; start < query.length; start = end + 1) {
    end = indexOrEnd(query, "&", start);
    if (end === start) continue;
    if (equals < start) equals = indexOrEnd(query, "=", start);
    const name = query.slice(start, Math.min(equals, end));
    const value = equals < end ? query.slice(equals + 1, end) : undefined;
    if (!(hasEscapes ? add(unescapedName(name), value && unescaped(value)) : add(name, value))) return;
  }
}

function indexOrEnd(text: string, mark: string, start: number): number {
  const index = text.indexOf(mark, start);
  return index < 0 ? text.length : index;
}
