import * as z from "zod/v4";
import type { Decoder } from "../fluent/decoder-types.ts";
import type { Issue } from "../issues/issue.ts";
import { nodesInside } from "../nodes/create.ts";
import type { Node } from "../nodes/node.ts";

export type Payload = z.core.ParsePayload;
export type Parse = (payload: Payload, context: z.core.ParseContextInternal) => Payload | Promise<Payload>;

/** The `def` of a schema here has this. `z.compile` leaves a coercing schema to its own `parse`, and would skip any other's. */
export const NOT_FOR_COMPILING = { coerce: true } as const;

export function whenReady<T, Next>(value: T | Promise<T>, next: (value: T) => Next): Next | Promise<Awaited<Next>> {
  return value instanceof Promise ? (value.then(next) as never) : next(value);
}

/** Runs a decoder as the `parse` of a Zod schema. Each issue is a custom one, with emu's own as its `params`. */
export function parseBy(decoder: Decoder<unknown>): Parse {
  return (payload, { async, direction }) => {
    if (direction === "backward") throw new TypeError("emu: toZod(d) does not encode; use toZod(reverse(d))");
    const result = decoder["~standard"].validate(payload.value);
    if (result instanceof Promise && !async) {
      // Nobody will await it, and its rejection must not take the process down.
      result.catch(() => {});
      throw new z.core.$ZodAsyncError();
    }
    return whenReady(result, (outcome) => {
      if (!outcome.issues) payload.value = outcome.value;
      for (const issue of (outcome.issues ?? []) as readonly Issue[]) {
        const { message, path } = issue;
        payload.issues.push({ code: "custom", message, path: [...path], params: issue, input: payload.value });
      }
      return payload;
    });
  };
}

function hasAsyncCheck(root: Node): boolean {
  const nodes = new Set([root]);
  for (const node of nodes) for (const inside of nodesInside(node)) nodes.add(inside);
  return [...nodes].some(({ kind }) => kind === "checkAsync");
}

/** Zod's own `validate` tries without waiting first, which would call each callback twice. */
export function validateOnce(schema: z.ZodType, node: Node): void {
  if (!hasAsyncCheck(node)) return;
  const validate = (input: unknown) =>
    schema.safeParseAsync(input).then(({ data, error }) => (error ? { issues: error.issues } : { value: data }));
  Object.assign(schema["~standard"], { validate });
}
