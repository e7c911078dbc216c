import type { Complaint } from "../issues/complaints.ts";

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
  /** The first message. */
  readonly message: string;
  /** Set unless `err` got a message alone. */
  readonly issues?: readonly Complaint[];
}

/** What a check or a rule answers. `true` and an empty array pass. */
export type CheckAnswer = boolean | string | Complaint | readonly Complaint[];
