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

/** Under the `v` flag, these are operations on sets. */
function readsAsSets(token: string): boolean {
  return token.startsWith("[") && /\[|&&|--/.test(token.slice(1).replace(/\\./gs, "x"));
}

/** The source for a `pattern` attribute, which a browser anchors and compiles with the `v` flag, if it means the same so. */
export function htmlPattern(source: string, flags: string): string | undefined {
  const tokens = source.match(TOKEN) ?? [];
  if (/[ims]/.test(flags) || !isAnchored(tokens)) return undefined;
  if (!flags.includes("v") && tokens.some(readsAsSets)) return undefined;
  if (!/[uv]/.test(flags) && tokens.some(needsUnicodeFlag)) return undefined;
  try {
    return new RegExp(source, "v").source;
  } catch {
    return undefined;
  }
}
