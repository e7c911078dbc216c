import { decodeForCallback } from "../../engine/memo.ts";
import { takePending } from "../../engine/pending.ts";
import type { Run } from "../../engine/run.ts";
import { type Reword, reworded } from "../../issues/failure.ts";
import { FAILED, failWith } from "../../nodes/failed.ts";
import type { NodeOf, Transform } from "../../nodes/node.ts";
import { misuse } from "../../support/misuse.ts";
import { failureOfAnswer } from "./check.ts";

export function decodeMap({ inner, parts: { transform } }: NodeOf<"map">, input: unknown, run: Run): unknown {
  const value = decodeForCallback(inner, input, run);
  return value === FAILED ? FAILED : transform(value);
}

export function decodeTo({ inner, parts: constant }: NodeOf<"to">, input: unknown, run: Run): unknown {
  return inner.decode(inner, input, run) === FAILED ? FAILED : constant;
}

/** What a callback means by `ok(…)`, `err(…)` or any other refusal. */
export function outcomeOf(answer: unknown, place: string, run: Run): unknown {
  const { ok, value, message, issues } = Object(answer);
  if (ok === true) return value;
  const failure = failureOfAnswer(ok === false ? (issues ?? message) : answer, place);
  return failWith(run, failure ?? misuse(`the issues of ${place}`, "one or more", answer));
}

export function decodeMapResult(
  { inner, parts: { transform } }: NodeOf<"mapResult">,
  input: unknown,
  run: Run,
): unknown {
  const value = decodeForCallback(inner, input, run);
  if (value === FAILED) return FAILED;
  const answer = transform(value);
  const outcome = outcomeOf(answer, "the callback of mapResult", run);
  return typeof Object(answer).ok === "boolean"
    ? outcome
    : misuse("the result of mapResult's callback", "ok(…) or err(…)", answer);
}

/** The exception's own message is left out: parsers like to quote their input. */
export function catching(transform: Transform, message: string | undefined): Transform {
  return (value) => {
    try {
      return { ok: true, value: transform(value) };
    } catch {
      return { ok: false, message };
    }
  };
}

/** Marks the built-in issues that the program rewords, so that a translation leaves them alone. */
export function markingAsOwn(reword: Reword): Reword {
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
