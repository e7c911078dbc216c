export function isStackOverflow(error: unknown): boolean {
  const { name, message } = Object(error);
  // V8 reports an overflow that strikes while it compiles a regular expression as a SyntaxError.
  return /^(Range|Internal|Syntax)Error: .*(call stack size|too much recursion|stack overflow)/is.test(
    `${name}: ${message}`,
  );
}
