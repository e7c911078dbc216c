import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Run } from "../engine/run.ts";
import { define } from "../fluent/decoder.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { type Failure, nest, under } from "../issues/failure.ts";
import { customFault, depthFault } from "../issues/faults.ts";
import { failWith } from "../nodes/failed.ts";
import { findNode } from "../nodes/handle.ts";
import type { Foreign, NodeOf } from "../nodes/node.ts";
import { misuse, refusePromise } from "../support/misuse.ts";
import { isStackOverflow } from "../support/stack.ts";
import { clip } from "../support/text.ts";
import type { Key } from "../support/values.ts";

/** Other libraries quote the input in their messages, at any length. */
const MESSAGE_LENGTH = 300;

/** Input that is no deeper than this overflows no stack. */
const SAFE_DEPTH = 100;

function toKey(step: PropertyKey | StandardSchemaV1.PathSegment): Key {
  const key = typeof step === "object" && step !== null ? step.key : step;
  return Number.isFinite(key) || typeof key === "string" ? (key as Key) : `(${typeof key})`;
}

function toFailure({ message, path = [] }: StandardSchemaV1.Issue): Failure {
  return under(path.map(toKey), customFault(clip(message, MESSAGE_LENGTH)));
}

function isDeep(input: unknown): boolean {
  let level = [input];
  for (let depth = 0; level.length > 0 && depth <= SAFE_DEPTH; depth++) {
    level = [...new Set(level)].flatMap((value) => (typeof value === "object" && value ? Object.values(value) : []));
  }
  return level.length > 0;
}

/** The schema's verdict, or `undefined` if the input was too deep for it. */
function ask(foreign: Foreign, input: unknown): StandardSchemaV1.Result<unknown> | undefined {
  let result: ReturnType<Foreign["validate"]> | undefined;
  try {
    result = foreign.validate(input);
    refusePromise(
      result,
      "the schema given to from",
      "use checkAsync, or look for a throw in its callbacks, which Zod turns into one",
    );
    return result as StandardSchemaV1.Result<unknown>;
  } catch (error) {
    // Zod answers an overflow of the stack with a promise, which is then no fault of the program's.
    if (isStackOverflow(error) || (result && isDeep(input))) return undefined;
    throw error;
  }
}

function decodeFrom({ parts: foreign }: NodeOf<"from">, input: unknown, run: Run): unknown {
  const result = ask(foreign, input);
  if (result === undefined) return failWith(run, depthFault(run.maxDepth));
  if (!result.issues) return result.value;
  const failures = result.issues.slice(0, run.limit).map(toFailure);
  return failWith(
    run,
    failures.reduce<Failure | undefined>((all, next) => nest(all, undefined, next), undefined) ?? customFault(""),
  );
}

/**
 * Uses any synchronous Standard Schema, such as one from Zod or Valibot, as a decoder. Its issues keep
 * their paths and messages, under the code `custom`.
 *
 * @example
 * import { z } from "zod";
 * emu.object({ id: emu.from(z.string().toUpperCase()) }).runOrThrow({ id: "a1" }); // => { id: "A1" }
 */
export function from<Input, Output>(schema: StandardSchemaV1<Input, Output>): Decoder<Output, Input> {
  if (findNode(schema)) return schema as Decoder<Output, Input>;
  const foreign = (schema as typeof schema | undefined)?.["~standard"];
  if (typeof foreign?.validate !== "function") misuse("the argument of from", "a Standard Schema", schema);
  return define("from", decodeFrom, foreign);
}
