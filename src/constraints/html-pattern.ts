/** An escape, a class, or any other character. */
const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]|./gs;

/** Whether each alternative at the top starts with `^` and ends with `$`. */
function isAnchored(tokens: readonly string[]): boolean {
  let depth = 0;
  const splitsBadly = tokens.some((token, index) => {
    depth += Number(token === "(") - Number(token === ")");
    return token === "|" && depth === 0 && (tokens[index - 1] !== "$" || tokens[index + 1] !== "^");
  });
  return tokens[0] === "^" && tokens.at(-1) === "$" && !splitsBadly;
}

/** Without the `u` flag, these go by UTF-16 units, or mean something else altogether. */
function needsUnicodeFlag(token: string): boolean {
  return (
    token === "." ||
    token.startsWith("[^") ||
    /\\[DSWBpPu]|[\ud800-\udfff]/.test(token) ||
    /[\u0100-\uffff]-|-[\ue000-\uffff]/.test(token)
  );
}

/** In a class: one character or escape, and the other end if it starts a range. */
const MEMBER =
  /(\\[dswDSW]|\\[pP]\{.*?\})|(\\u\{.*?\}|\\u.{4}|\\x..|\\c.|\\?.)(?:-(?!\\[dswDSW])(\\u\{.*?\}|\\u.{4}|\\x..|\\c.|\\?.))?/gsu;

/** `\_` and `\@` as `_` and `@`: the `v` flag refuses an escape that is not needed. */
function withoutNeedlessEscape(token: string): string {
  return /^\\[^\da-z^$\\.*+?()[\]{}|/]$/i.test(token) ? token.slice(1) : token;
}

/** A class as the `v` flag wants it: `[a-z\-\(]` for `[a-z-(]`. A doubled sign, such as `&&`, is an operator there. */
function escapedClass(token: string): string {
  const start = token.startsWith("[^") ? 2 : 1;
  const body = token.slice(start, -1);
  const escaped = (member: string): string => {
    const plain = withoutNeedlessEscape(member);
    const isDoubled = /^[!#-&*-.:-@^`~]$/.test(plain) && body.replaceAll("\\", "").includes(plain + plain);
    return isDoubled || /^[()[{}/|-]$/.test(plain) ? `\\${plain}` : plain;
  };
  const members = body.replace(MEMBER, (_all, set, from, to) => set ?? escaped(from) + (to ? `-${escaped(to)}` : ""));
  return `${token.slice(0, start)}${members}]`;
}

/** The source for a `pattern` attribute, which a browser anchors and compiles with the `v` flag, if it means the same so. */
export function htmlPattern(source: string, flags: string): string | undefined {
  const tokens = source.match(TOKEN) ?? [];
  if (/[ims]/.test(flags) || !isAnchored(tokens)) return undefined;
  if (!/[uv]/.test(flags) && tokens.some(needsUnicodeFlag)) return undefined;
  const respelled = tokens.map((token) => (token.startsWith("[") ? escapedClass(token) : withoutNeedlessEscape(token)));
  try {
    return new RegExp(flags.includes("v") ? source : respelled.join(""), "v").source;
  } catch {
    return undefined;
  }
}
