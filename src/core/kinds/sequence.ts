import { decodeChild } from "../child.ts";
import { type Failure, isFatal, join } from "../failure.ts";
import { abandon } from "../memo.ts";
import { misuse } from "../misuse.ts";
import { fieldsOf, innerOf, isOptional, type Kind, type Node, nodeOf } from "../node.ts";
import { descendPicked } from "../recursion.ts";
import { report } from "../report.ts";
import { FAILED, failWith, type Run } from "../run.ts";
import { computedProperty, expand, objectSchema } from "../schema/algebra.ts";
import { intersect } from "../schema/intersect.ts";
import { inputGiving } from "../schema/passage.ts";
import type { JsonSchema, SchemaWriter } from "../schema/types.ts";
import { copyFields, type Fields, isObject, setKey } from "../values.ts";

/** A callback that picks the next decoder. Where there is none, the node's only child comes next. */
export type Picker = ((value: never) => unknown) | undefined;

/** One for each node, so that it can name the node's steps in the memo. */
interface Successor {
  readonly pick: Picker;
}

function decodeNext(node: Node<Successor>, argument: unknown, input: unknown, run: Run): unknown {
  const { pick } = node.parts;
  if (pick === undefined) {
    const next = node.children[0] as Node;
    return next.decode(next, input, run);
  }
  const picked = nodeOf(pick(argument as never), `the result of the callback of ${node.kind.name}`);
  return descendPicked(node.parts, picked, input, run);
}

/** What the inner node and the next one read together. */
function bothInputs({ inner, children: [next] }: Node, { write }: SchemaWriter): JsonSchema {
  if (next) return intersect(write(inner), write(next));
  // A picked decoder may read any key, and some tools close an object that does not say so.
  const schema = expand(write(inner));
  return schema.type === "object" ? { ...schema, additionalProperties: schema.additionalProperties ?? {} } : schema;
}

function allFields(node: Node) {
  return [node.inner, ...node.children].flatMap(fieldsOf);
}

export const pipeKind: Kind = {
  name: "pipe",
  keepsInput: true,
  lead: innerOf,
  decode({ inner, children }, input, run) {
    const value = inner.decode(inner, input, run);
    const next = children[0] as Node;
    return value === FAILED ? FAILED : next.decode(next, value, run);
  },
  schema({ inner, children }, writer) {
    const next = children[0] as Node;
    if (writer.side === "output") return writer.write(next);
    return intersect(writer.write(inner), inputGiving(writer.write(next), inner, "whole"));
  },
};

export const andThenKind: Kind<Successor> = {
  name: "andThen",
  lead: innerOf,
  fields: allFields,
  decode(node, input, run) {
    const value = node.inner.decode(node.inner, input, run);
    return value === FAILED ? FAILED : decodeNext(node, value, input, run);
  },
  schema(node, writer) {
    const [next] = node.children;
    if (writer.side === "input") return bothInputs(node, writer);
    return next ? writer.write(next) : {};
  },
};

export const orElseKind: Kind<Successor> = {
  name: "orElse",
  optional: (node) => isOptional(node.inner),
  schema: () => ({}),
  decode(node, input, run) {
    const { pending, descents } = run;
    const value = node.inner.decode(node.inner, input, run);
    if (value !== FAILED || isFatal(run.failure)) return value;
    abandon(run, pending, descents);
    return decodeNext(node, report(run.failure, run.limit), input, run);
  },
};

function grow(soFar: unknown, key: string, value: unknown): Fields {
  const grown = isObject(soFar) ? copyFields(soFar) : misuse("the output before assign", "an object", soFar);
  if (value === undefined) delete grown[key];
  else setKey(grown, key, value);
  return grown;
}

export const assignKind: Kind<Successor & { key: string }> = {
  name: "assign",
  lead: innerOf,
  fields: allFields,
  decode(node, input, run) {
    const { key, pick } = node.parts;
    const soFar = node.inner.decode(node.inner, input, run);
    if (soFar !== FAILED) {
      const value = decodeNext(node, soFar, input, run);
      return value === FAILED ? FAILED : grow(soFar, key, value);
    }
    // A decoder that needs nothing from the output so far still has issues to report.
    const failure: Failure = run.failure;
    if (pick !== undefined || failure.count >= run.limit) return FAILED;
    const value = decodeChild(node.children[0] as Node, input, run, undefined, failure);
    return failWith(run, value === FAILED ? join(failure, run.failure) : failure);
  },
  schema(node, writer) {
    if (writer.side === "input") return bothInputs(node, writer);
    const {
      inner,
      children: [next],
      parts: { key },
    } = node;
    const { properties = {}, required = [] } = expand(writer.write(inner));
    const kept = Object.entries(properties).filter(([name]) => name !== key);
    return objectSchema([
      ...kept.map(([name, schema]) => [name, schema, required.includes(name)] as const),
      computedProperty(key, next ? writer.write(next) : {}),
    ]);
  },
};
