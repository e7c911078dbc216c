import { innerOf, isOptional, type Kind } from "../node.ts";
import { admits, anyOf, constantSchema, isAbsentAtTimes, mayBeAbsent } from "../schema/algebra.ts";
import { keepsInput } from "../schema/passage.ts";
import { deepCopy, isJson } from "../values.ts";

export interface Allowed {
  readonly undefined: boolean;
  readonly null: boolean;
}

export const allowKind: Kind<Allowed> = {
  name: "allow",
  keepsInput: true,
  lead: innerOf,
  optional: (node) => node.parts.undefined || isOptional(node.inner),
  constants: () => undefined,
  decode({ inner, parts: allowed }, input, run) {
    const isAllowed = input === undefined ? allowed.undefined : input === null && allowed.null;
    return isAllowed ? input : inner.decode(inner, input, run);
  },
  schema({ inner, parts: allowed }, writer) {
    const schema = allowed.null ? anyOf([writer.write(inner), { type: "null" }]) : writer.write(inner);
    return allowed.undefined ? mayBeAbsent(schema) : schema;
  },
};

export function defaultValue(fallback: unknown): unknown {
  return typeof fallback === "function" ? fallback() : deepCopy(fallback);
}

export const defaultKind: Kind = {
  name: "default",
  keepsInput: true,
  optional: () => true,
  decode: ({ inner, parts: fallback }, input, run) =>
    input === undefined ? defaultValue(fallback) : inner.decode(inner, input, run),
  schema({ inner, parts: fallback }, writer) {
    const schema = writer.write(inner);
    if (writer.side === "input") {
      // The default is an output, so it describes the input only where the two are alike.
      const isInput = fallback === null ? admits(schema, null) : isJson(fallback);
      return isInput && keepsInput(inner, "whole") ? { ...schema, default: fallback } : schema;
    }
    const widened = admits(schema, fallback) ? schema : anyOf([schema, constantSchema([fallback], "output")]);
    return mayBeAbsent(
      widened,
      fallback === undefined || (isAbsentAtTimes(schema) === true && !keepsInput(inner, "size")),
    );
  },
};
