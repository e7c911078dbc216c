const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
/** One piece at a time: a pattern for the whole string would keep a backtracking entry for each escape. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** How far the text is JSON. */
function validLength(text: string): number {
  let offset = 0;
  const take = (token: RegExp): boolean => {
    token.lastIndex = offset;
    const found = token.test(text);
    if (found) offset = token.lastIndex;
    return found;
  };
  const takeHere = (mark: string): boolean => text[offset] === mark && ++offset > 0;
  const takeMark = (mark: string): boolean => take(SPACE) && takeHere(mark);
  const takeRestOfString = (): boolean => {
    while (take(STRING_PIECE));
    return takeHere('"');
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}" && !(takeMark('"') && takeRestOfString() && takeMark(":"))) return offset;
    const closer = takeMark("[") ? "]" : takeMark("{") ? "}" : undefined;
    if (closer !== undefined && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (closer === undefined && !(takeHere('"') ? takeRestOfString() : take(SCALAR))) return offset;
    while (take(SPACE) && takeHere(closers.at(-1) ?? "")) closers.pop();
    if (closers.length === 0 || !takeHere(",")) return offset;
  }
}

/**
 * Where text that `JSON.parse` refused goes wrong, counted from 1. Engines word their errors differently,
 * often without a position, and quote the input.
 */
export function faultPosition(text: string): { line: number; column: number } {
  const end = validLength(text);
  let line = 1;
  let lineStart = 0;
  for (let next = text.indexOf("\n"); next >= 0 && next < end; next = text.indexOf("\n", lineStart)) {
    line++;
    lineStart = next + 1;
  }
  return { line, column: end - lineStart + 1 };
}
