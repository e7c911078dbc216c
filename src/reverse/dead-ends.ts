import { clip } from "../support/text.ts";

/** A step with no way back, and what to write in its place. */
export type DeadEnd = readonly [step: string, remedy: string];

export const DEAD_ENDS = {
  custom: ["custom", "write raw.check(fn), or raw.mapResult(fn, back)"],
  from: ["from", "write that part with emu's decoders, or as raw.mapResult(fn, back)"],
  mapN: ["mapN", "write combine({ … }).map(fn, back)"],
  adapter: ["a decoder that was made from another", "reverse the original"],
  to: ["to, after a decoder that takes many inputs,", "write map(() => value, back)"],
  assign: ["assign with a function", "give it a decoder"],
  orElse: ["orElse with a function", "give it a decoder"],
  andThen: ["andThen with a function", "write oneOf(…) with a tag in each branch"],
  lostOutput: ["andThen, after a decoder whose output is lost,", "write combine({ … }) and keep both"],
} as const satisfies Record<string, DeadEnd>;

export function withoutBack(method: string): DeadEnd {
  return [method, `add one, as in ${method}(fn, ${method === "tryMap" ? "message, " : ""}back)`];
}

export function noWayBackError(path: string, ...[step, remedy]: DeadEnd): TypeError {
  return new TypeError(`emu: ${step} at ${clip(path, 200) || "the root"} has no way back; ${remedy}`);
}
