import { define } from "../core/decoder.ts";
import type { Failure } from "../core/failure.ts";
import { notAString } from "../core/faults.ts";
import type { Kind, Plain } from "../core/node.ts";
import { failWith, type Run } from "../core/run.ts";
import type { JsonSchema } from "../core/schema/types.ts";

export interface Guard {
  readonly test: (input: unknown) => boolean;
  readonly fault: (input: unknown) => Failure;
  readonly input: JsonSchema;
  readonly output?: JsonSchema;
}

const guardKind: Kind<Guard> = {
  name: "guard",
  keepsInput: true,
  decode: ({ parts: guard }, input, run) => (guard.test(input) ? input : failWith(run, guard.fault(input))),
  schema: ({ parts: guard }, { side }) => guard[side] ?? guard.input,
};

/** A decoder that gives back each input that passes a test. */
export function guard<D>(parts: Guard, plain?: Plain): D {
  return define(guardKind, parts, undefined, undefined, plain);
}

export interface Parser {
  /** Returns the output, or `FAILED`. */
  readonly parse: (text: string, run: Run) => unknown;
  readonly input?: JsonSchema;
  readonly output: JsonSchema;
}

const parserKind: Kind<Parser> = {
  name: "parser",
  decode: ({ parts: parser }, input, run) =>
    typeof input === "string" ? parser.parse(input, run) : failWith(run, notAString(input)),
  schema: ({ parts: parser }, { side }) => parser[side] ?? { type: "string" },
};

/** A decoder that reads a string into something else. */
export function parser<D>(parts: Parser): D {
  return define(parserKind, parts);
}
