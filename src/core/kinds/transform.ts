import { type Reword, reworded } from "../failure.ts";
import { customFault } from "../faults.ts";
import { innerOf, type Kind, type Node } from "../node.ts";
import { rewordPending } from "../pending.ts";
import { FAILED, failWith } from "../run.ts";
import { constantSchema } from "../schema/algebra.ts";
import type { JsonSchema, SchemaWriter } from "../schema/types.ts";

export type Transform = (value: unknown) => unknown;

/** The schema of a node that reads what its inner node reads, and whose output a callback decides. */
function callbackSchema(node: Node, writer: SchemaWriter): JsonSchema {
  return writer.side === "input" ? writer.write(node.inner) : {};
}

export function innerSchema(node: Node, writer: SchemaWriter): JsonSchema {
  return writer.write(node.inner);
}

export const mapKind: Kind<Transform> = {
  name: "map",
  lead: innerOf,
  schema: callbackSchema,
  decode({ inner, parts: transform }, input, run) {
    const value = inner.decode(inner, input, run);
    return value === FAILED ? FAILED : transform(value);
  },
};

export const toKind: Kind = {
  name: "to",
  lead: innerOf,
  schema: (node, writer) =>
    writer.side === "input" ? writer.write(node.inner) : constantSchema([node.parts], "output"),
  decode: ({ inner, parts: constant }, input, run) => (inner.decode(inner, input, run) === FAILED ? FAILED : constant),
};

export const tryMapKind: Kind<{ transform: Transform; message: string | undefined }> = {
  name: "tryMap",
  lead: innerOf,
  schema: callbackSchema,
  decode({ inner, parts: { transform, message } }, input, run) {
    const value = inner.decode(inner, input, run);
    if (value === FAILED) return FAILED;
    try {
      return transform(value);
    } catch {
      // The exception's own message is left out: parsers like to quote their input.
      return failWith(run, customFault(message));
    }
  },
};

export const mapErrorKind: Kind<Reword> = {
  name: "mapError",
  keepsInput: true,
  lead: innerOf,
  schema: innerSchema,
  decode({ inner, parts: reword }, input, run) {
    const mark = run.pending;
    const value = inner.decode(inner, input, run);
    if (run.pending !== mark) rewordPending(run, mark, (failure) => reworded(failure, reword));
    return value === FAILED ? failWith(run, reworded(run.failure, reword)) : value;
  },
};
