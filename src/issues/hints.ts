import { type Failure, leaf } from "./failure.ts";
import type { Issue } from "./issue.ts";

/** A cause that an issue's other fields would hide. */
export type Hint = "quotes" | "bom" | "plus" | "json" | "serialized" | "space" | "host" | "key" | "duplicate" | "realm";

/** A copy of a single failure, with some fields of its issue changed. */
export function amended({ describe, alternatives }: Failure, change: (issue: Issue) => Partial<Issue>): Failure {
  return leaf((path) => {
    const issue = describe?.(path) as Issue;
    return Object.assign(issue, change(issue));
  }, alternatives);
}

export function hinted(failure: Failure, hint: Hint, cause: string): Failure {
  return amended(failure, ({ message }) => ({ hint, message: `${message}: ${cause}` }));
}

/** Names the quotes around a value as the cause, if it passes without them. Docker's `--env-file` leaves them in. */
export function blameQuotes(failure: Failure, input: unknown, passes: (text: string) => boolean): Failure {
  const isQuoted = typeof input === "string" && /^["'“‘]/.test(input) && /.["'”’]$/.test(input.slice(-2));
  return isQuoted && passes(input.slice(1, -1)) ? hinted(failure, "quotes", "remove the quotes around it") : failure;
}
