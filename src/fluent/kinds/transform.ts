import { unwatch, watch } from "../../engine/memo.ts";
import { takePending } from "../../engine/pending.ts";
import type { Run } from "../../engine/run.ts";
import { type Reword, reworded } from "../../issues/failure.ts";
import { customFault } from "../../issues/faults.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { FAILED, failWith } from "../../nodes/trial.ts";

export function decodeMap({ inner, parts: transform }: NodeOf<"map">, input: unknown, run: Run): unknown {
  const value = unwatch(run, watch(run), inner.decode(inner, input, run));
  return value === FAILED ? FAILED : transform(value);
}

export function decodeTo({ inner, parts: constant }: NodeOf<"to">, input: unknown, run: Run): unknown {
  return inner.decode(inner, input, run) === FAILED ? FAILED : constant;
}

export function decodeTryMap(
  { inner, parts: { transform, message } }: NodeOf<"tryMap">,
  input: unknown,
  run: Run,
): unknown {
  const value = unwatch(run, watch(run), inner.decode(inner, input, run));
  if (value === FAILED) return FAILED;
  try {
    return transform(value);
  } catch {
    // The exception's own message is left out: parsers like to quote their input.
    return failWith(run, customFault(message));
  }
}

/** Marks the built-in issues that the program rewords, so that a translation leaves them alone. */
export function owning(reword: Reword): Reword {
  return (issue) => {
    const message = reword(issue);
    if (message !== issue.message && (issue.code !== "custom" || issue.generic)) issue.own = true;
    return message;
  };
}

export function decodeMapError({ inner, parts: reword }: NodeOf<"mapError">, input: unknown, run: Run): unknown {
  const mark = run.pending;
  const value = inner.decode(inner, input, run);
  const group = run.pending !== mark && takePending(run, mark, false);
  if (group) run.pending = { sort: "reworded", earlier: mark, group, reword };
  return value === FAILED ? failWith(run, reworded(run.failure, reword)) : value;
}
