import { formatPath, printable } from "../support/text.ts";
import type { Issue } from "./issue.ts";

const BRAND = /* @__PURE__ */ Symbol.for("emu-decode.error");

export function issueLine({ path, message }: Pick<Issue, "path" | "message">): string {
  return `Error at ${formatPath(path) || "the root"}: ${printable(message)}`;
}

/**
 * What `runOrThrow` throws: one line of message for each of its `issues`.
 *
 * @example
 * try {
 *   emu.array(emu.string).runOrThrow(["a", 2]);
 * } catch (error) {
 *   if (!(error instanceof emu.DecodeError)) throw error;
 *   error.message; // => "Error at [1]: expected a string, got a number"
 *   error.issues.length; // => 1
 * }
 */
export class DecodeError extends Error {
  declare readonly name: "DecodeError";
  declare readonly issues: Issue[];

  constructor(issues: Issue[]) {
    super(issues.map(issueLine).join("\n"));
    this.name = "DecodeError";
    this.issues = issues;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also recognizes an error from the package's other copy, ESM or CommonJS. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must keep the ordinary test
    return this === DecodeError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
