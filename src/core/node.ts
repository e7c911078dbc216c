import { misuse } from "./misuse.ts";
import type { Options } from "./options.ts";
import type { Run } from "./run.ts";
import type { Runner } from "./runner.ts";
import type { Annotations, JsonSchema, SchemaWriter } from "./schema/types.ts";

/** Returns the output, or `FAILED`. */
export type Decode = (node: Node, input: unknown, run: Run) => unknown;

/** A key that a decoder reads from its input, and the decoder of that key's value. */
type Field = readonly [key: string, node: Node];

/** What all nodes of one sort share. It sits beside the function that builds them, so unused kinds shake out. */
export interface Kind<Parts = unknown> {
  /** How the compiler recognizes the kind, also in another copy of the package. */
  readonly name: string;
  decode(node: Node<Parts>, input: unknown, run: Run): unknown;
  schema(node: Node<Parts>, writer: SchemaWriter): JsonSchema;
  /** The node that runs first, on the same input, and whose failure is this node's. */
  lead?(node: Node<Parts>): Node;
  /** Whether a missing key is decoded as `undefined`. Without this, the lead decides. */
  optional?(node: Node<Parts>): boolean;
  /** The keys that are always read. Without this, the lead's. */
  fields?(node: Node<Parts>): readonly Field[];
  /** The only inputs that can pass, if they are few and primitive. Without this, the lead's. */
  constants?(node: Node<Parts>): readonly unknown[] | undefined;
  /** The output is the input, provided that the same holds for the nodes inside. */
  readonly keepsInput?: boolean;
}

/** The description behind a decoder. All kinds share one layout, which keeps the interpreter's reads fast. */
export interface Node<Parts = unknown> {
  readonly kind: Kind;
  /** The kind's own, or generated code in a compiled copy of the node. */
  decode: Decode;
  /** Values that this node is known to return untouched: see `passes`. */
  readonly plain: Plain;
  /** The one node inside, for kinds that have one. */
  readonly inner: Node;
  readonly children: readonly Node[];
  readonly parts: Parts;
  annotations: Annotations | undefined;
  options: Options | undefined;
  /** The answer of `isOptional`, once asked. */
  optional: boolean | undefined;
  /** What the kind works out on first use. */
  plan: unknown;
  runner: Runner | undefined;
}

const NOT_PLAIN = 0;
export const PLAIN_STRING = 1;
export const PLAIN_NUMBER = 2;
export const PLAIN_INTEGER = 3;
export const PLAIN_BOOLEAN = 4;
export type Plain = 0 | 1 | 2 | 3 | 4;

/** Lets a container accept the commonest values without a call. */
export function passes(plain: Plain, value: unknown): boolean {
  switch (plain) {
    case NOT_PLAIN:
      return false;
    case PLAIN_STRING:
      return typeof value === "string";
    case PLAIN_NUMBER:
      return Number.isFinite(value);
    case PLAIN_INTEGER:
      return Number.isSafeInteger(value);
    case PLAIN_BOOLEAN:
      return typeof value === "boolean";
  }
}

const NO_CHILDREN: readonly Node[] = [];

export function createNode<Parts>(
  kind: Kind<Parts>,
  parts: Parts,
  inner?: Node,
  children: readonly Node[] = NO_CHILDREN,
  plain: Plain = NOT_PLAIN,
): Node<Parts> {
  return {
    kind,
    decode: kind.decode as Decode,
    plain,
    inner: inner as Node,
    children,
    parts,
    annotations: undefined,
    options: undefined,
    optional: undefined,
    plan: undefined,
    runner: undefined,
  };
}

export function copyNode<Parts>(node: Node<Parts>, parts: Parts = node.parts): Node<Parts> {
  const copy = createNode<Parts>(node.kind, parts, node.inner, node.children, node.plain);
  copy.annotations = node.annotations;
  copy.options = node.options;
  return copy;
}

/** The key under which a decoder holds its node. Registered, so that copies of the package compose. */
export const NODE: unique symbol = /* @__PURE__ */ Symbol.for("emu-decode.node");

export function findNode(value: unknown): Node | undefined {
  return (value as { [NODE]?: Node } | undefined)?.[NODE];
}

export function nodeOf(decoder: unknown, place: string): Node {
  return findNode(decoder) ?? misuse(place, "a decoder", decoder);
}

export function nodesOf(decoders: readonly unknown[], owner: string): Node[] {
  return decoders.map((decoder, index) => nodeOf(decoder, `argument ${index + 1} of ${owner}`));
}

export function innerOf(node: Node): Node {
  return node.inner;
}

/** Follows the leads to the first node whose kind answers `question` itself. */
function answering(node: Node, question: "optional" | "fields" | "constants"): Node {
  return node.kind[question] || !node.kind.lead ? node : answering(node.kind.lead(node), question);
}

export function isOptional(node: Node): boolean {
  if (node.optional === undefined) {
    const source = answering(node, "optional");
    node.optional = source.kind.optional?.(source) ?? false;
  }
  return node.optional;
}

export function fieldsOf(node: Node): readonly Field[] {
  const source = answering(node, "fields");
  return source.kind.fields?.(source) ?? [];
}

export function constantsOf(node: Node): readonly unknown[] | undefined {
  const source = answering(node, "constants");
  return source.kind.constants?.(source);
}
