import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { outcomeOf } from "../fluent/kinds/transform.ts";
import type { CheckAnswer, Err, Ok } from "../fluent/result-types.ts";
import type { AnyInput } from "../fluent/types.ts";
import { type Complaint, complaintsIn } from "../issues/complaints.ts";
import { FAILED } from "../nodes/failed.ts";
import type { NodeOf } from "../nodes/node.ts";
import { misuse, requireCallback } from "../support/misuse.ts";
import { isReference } from "../support/values.ts";

/**
 * Lets a callback of `custom` or `mapResult` pass with an output.
 *
 * @example
 * emu.custom((input) => emu.ok(String(input))).runOrThrow(1); // => "1"
 */
export function ok<T>(value: T): Ok<T> {
  return { ok: true, value };
}

/**
 * Lets a callback of `custom` or `mapResult` fail, with a message or with issues. To `map`, it is a value like any other.
 *
 * @example
 * emu.custom(() => emu.err("never right")).runOrThrow(1); // throws never right
 */
export function err(reason: string | Complaint | readonly Complaint[]): Err {
  if (!isReference(reason)) return { ok: false, message: reason };
  const issues = complaintsIn(reason);
  if (!issues?.[0]) misuse("the argument of err", "a message, or one or more issues", reason);
  return { ok: false, message: issues[0].message, issues };
}

type Answer = CheckAnswer | Ok<unknown> | Err;
type OutputOf<A> = A extends Ok<infer T> ? T : A extends true ? unknown : never;

function decodeCustom({ parts: decide }: NodeOf<"custom">, input: unknown, run: Run): unknown {
  const answer = decide(input);
  return answer === true && input !== FAILED ? input : outcomeOf(answer, "the callback of custom", run);
}

/**
 * A decoder from one function, which returns `true` to keep the input, `false`, a message, issues, `ok(…)` or
 * `err(…)`. A type guard types the output.
 *
 * @example
 * const words = emu.custom((input) => (typeof input === "string" ? emu.ok(input.split(" ")) : "expected words"));
 * words.runOrThrow("a b"); // => ["a", "b"]
 * words.runOrThrow(1); // throws expected words
 */
export function custom<T>(guard: (input: unknown) => input is T): Decoder<T, AnyInput>;
export function custom<A extends Answer>(decide: (input: unknown) => A): Decoder<OutputOf<A>, AnyInput>;
export function custom(decide: (input: unknown) => Answer): Decoder<unknown, AnyInput> {
  return define("custom", decodeCustom, requireCallback(decide, "the argument of custom"));
}
