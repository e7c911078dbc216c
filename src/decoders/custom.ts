import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { refusal } from "../fluent/kinds/check.ts";
import type { AnyInput } from "../fluent/types.ts";
import type { NodeOf } from "../nodes/node.ts";
import { FAILED, failWith } from "../nodes/trial.ts";
import { requireCallback } from "../support/misuse.ts";

/**
 * What `ok` returns.
 *
 * @example
 * const answer: emu.Ok<number> = emu.ok(1);
 * answer.value; // => 1
 */
export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

/**
 * What `err` returns.
 *
 * @example
 * const answer: emu.Err = emu.err("no");
 * answer.message; // => "no"
 */
export interface Err {
  readonly ok: false;
  readonly message: string;
}

/**
 * Lets a `custom` callback pass with an output of its own.
 *
 * @example
 * emu.custom((input) => emu.ok(String(input))).runOrThrow(1); // => "1"
 */
export function ok<T>(value: T): Ok<T> {
  return { ok: true, value };
}

/**
 * Lets a `custom` callback fail with a message.
 *
 * @example
 * emu.custom(() => emu.err("never right")).runOrThrow(1); // throws never right
 */
export function err(message: string): Err {
  return { ok: false, message };
}

type Answer = boolean | string | Ok<unknown> | Err;
type OutputOf<A> = A extends Ok<infer T> ? T : A extends true ? unknown : never;

function decodeCustom({ parts: decide }: NodeOf<"custom">, input: unknown, run: Run): unknown {
  const answer = decide(input);
  if (answer === true && input !== FAILED) return input;
  const result = answer as Ok<unknown> | Err | undefined;
  if (result?.ok === true) return result.value;
  return failWith(run, refusal(result?.ok === false ? result.message : answer, "the callback of custom"));
}

/**
 * A decoder from one function, which returns `true` to keep the input, `false`, a message, `ok(…)` or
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
