import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import { notAString } from "../issues/faults.ts";
import { blameQuotes } from "../issues/hints.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Guard, GuardName, Parser } from "../nodes/leaves.ts";
import type { NodeOf } from "../nodes/node.ts";
import type { Primitive } from "../nodes/primitive.ts";

function decodeGuard({ parts }: NodeOf<"guard">, input: unknown, run: Run): unknown {
  return parts.test(input) ? input : failWith(run, parts.fault(input));
}

/** A decoder that gives back each input that passes a test. */
export function guard<D>(name: GuardName, test: Guard["test"], fault: Guard["fault"], primitive?: Primitive): D {
  return define("guard", decodeGuard, { name, test, fault }, undefined, undefined, primitive);
}

function decodeParser({ parts }: NodeOf<"parser">, input: unknown, run: Run): unknown {
  if (typeof input !== "string") return parts.convert ? parts.convert(input, run) : failWith(run, notAString(input));
  const value = parts.parse(input, run);
  return value === FAILED ? refuseText(parts, input, run) : value;
}

/** Follows a failure of `parse`. */
export function refuseText({ parse }: Parser, text: string, run: Run): typeof FAILED {
  return failWith(
    run,
    blameQuotes(run.failure, text, (unquoted) => parse(unquoted, run) !== FAILED),
  );
}

/** A decoder that reads a string into something else. */
export function parser<D>(parts: Parser, primitive?: Primitive): D {
  return define("parser", decodeParser, parts, undefined, undefined, primitive);
}
