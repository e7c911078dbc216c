import type { Issue } from "../issues/issue.ts";
import { misuse, requireCallback, requireCount } from "../support/misuse.ts";

/**
 * Settings for one run, given to `run`, built in by `with`, or passed as Standard Schema's `libraryOptions`.
 *
 * @example
 * const options: emu.Options = { messages: (issue) => `error.${issue.code}` };
 * emu.string.runOrThrow(1, options); // throws error.type
 */
export type Options = {
  /** How many issues to report before one `too_many_issues` ends the run. Default 100. */
  readonly maxIssues?: number | undefined;
  /** How many levels a recursive decoder may descend. Default 512. */
  readonly maxDepth?: number | undefined;
  /** Rewords each issue, last of all. Return `undefined` to keep its message. */
  readonly messages?: ((issue: Issue) => string | undefined) | undefined;
  /** `false` keeps the decoder off generated code. */
  readonly compile?: boolean | undefined;
  /** `true` has `array`, `tuple` and `list` always build a new array, as is needed for a reactive proxy or a draft. */
  readonly copy?: boolean | undefined;
  /** How many async checks run at once. Default 16. */
  readonly concurrency?: number | undefined;
};

export function mergeOptions(builtIn: Options | undefined, given: Options | undefined): Options | undefined {
  if (given === undefined) return builtIn;
  const {
    maxIssues = builtIn?.maxIssues,
    maxDepth = builtIn?.maxDepth,
    messages = builtIn?.messages,
    compile = builtIn?.compile,
    copy = builtIn?.copy,
    concurrency = builtIn?.concurrency,
  } = given;
  if (maxIssues !== undefined) requireCount(maxIssues, "maxIssues");
  if (maxDepth !== undefined) requireCount(maxDepth, "maxDepth");
  if (messages !== undefined) requireCallback(messages, "messages");
  if (concurrency !== undefined && requireCount(concurrency, "concurrency") < 1)
    misuse("concurrency", "1 or more", concurrency);
  return { maxIssues, maxDepth, messages, compile, copy, concurrency };
}
