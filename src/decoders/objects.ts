import { amend, Decoder } from "../fluent/decoder.ts";
import type { Typed } from "../fluent/types.ts";
import { createNode } from "../nodes/create.ts";
import { findNode, nodeOf, notADecoder } from "../nodes/handle.ts";
import type { Node, NodeOf, ObjectParts, Rule, UnknownKeys } from "../nodes/node.ts";
import { misuse, requireCallback } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { isBuiltInKey } from "../support/values.ts";
import { decodeObject, withRules } from "./object-kind.ts";
import type { ObjectDecoder, OpenShape, Shape, Shaped, ShapeFor, ShapeOr } from "./object-types.ts";
import { keysOf, readShape } from "./shapes.ts";
import { decodeUnknownKeys, keepUnknownKeys, refuseUnknownKeys } from "./unknown-keys.ts";

class ShapedDecoder extends Decoder {
  declare readonly shape: Shape;

  constructor(node: Node, shape: Shape) {
    super(node);
    this.shape = shape;
  }

  rule(keys: readonly string[], test: Rule["test"]): ShapedDecoder {
    const node = objectNode(this, "rule");
    const { parts } = node;
    if (!Array.isArray(keys) || keys.length === 0) misuse("the keys of rule", "an array of one or more", keys);
    requireKeys(parts, keys, "rule");
    const rule = { keys: [...keys], test: requireCallback(test, "argument 2 of rule") };
    const ruled = objectNodeOf({ ...parts, rules: [...parts.rules, rule] }, node.inner, node.children);
    ruled.annotations = node.annotations;
    return amend(this, ruled);
  }
}

/** What an object decoder has besides its keys. */
export interface ObjectSettings extends Pick<ObjectParts, "unknownKeys" | "droppedKeys" | "rules"> {
  readonly rest: Node | undefined;
}

const NONE: readonly never[] = [];

const decodeRuledObject = /* @__PURE__ */ withRules(decodeObject);

export function objectNodeOf(parts: ObjectParts, rest: Node | undefined, children: readonly Node[]): NodeOf<"object"> {
  return createNode("object", parts.rules.length > 0 ? decodeRuledObject : decodeObject, parts, rest, children);
}

export function buildObject<D>(
  owner: string,
  shape: Shape,
  { unknownKeys, droppedKeys, rules, rest }: ObjectSettings,
): D {
  const keys = keysOf(shape, owner);
  const parts = {
    keys,
    hasBuiltInKey: keys.some(isBuiltInKey),
    unknownKeys,
    droppedKeys,
    rules,
    buildsOutput: true,
    orderMisses: 0,
  };
  const read = readShape(shape, keys, owner);
  return new ShapedDecoder(objectNodeOf(parts, rest, read.nodes), read.shape) as D;
}

export function requireKeys(parts: ObjectParts, keys: readonly string[], owner: string): void {
  const stranger = keys.find((key) => !parts.keys.includes(key));
  if (stranger !== undefined)
    throw new TypeError(`emu: ${owner} names ${quote(String(stranger))}, which the object lacks`);
}

export function objectNode(decoder: unknown, owner: string): NodeOf<"object"> {
  const node = findNode(decoder);
  const isShaped = node?.kind === "object" && "shape" in (decoder as object);
  return isShaped ? node : notADecoder(`argument 1 of ${owner}`, "an object decoder", decoder);
}

/** An object of a shape, or with the keys and rules of another object. */
function treating<D>(owner: string, source: unknown, unknownKeys?: UnknownKeys, rest?: Node): D {
  if (findNode(source)?.kind !== "object")
    return buildObject(owner, source as Shape, { rules: NONE, droppedKeys: NONE, unknownKeys, rest });
  const { parts } = objectNode(source, owner);
  const droppedKeys = unknownKeys?.name === "keep" ? parts.droppedKeys : [];
  return buildObject(owner, (source as ShapedDecoder).shape, { rules: parts.rules, droppedKeys, unknownKeys, rest });
}

/**
 * An object in which each decoder reads its own key. Unknown keys are dropped. A getter in the shape is read on first
 * use, so it can refer to the object itself. Given an object decoder, it takes that one's keys and rules.
 *
 * @example
 * emu.object({ id: emu.strToInt }).runOrThrow({ id: "1", admin: true }); // => { id: 1 }
 */
export function object<S extends OpenShape, Given extends ShapeFor<Given> | Shaped<unknown> = S, Never = never>(
  shape: ShapeOr<S, Given, Never>,
): ObjectDecoder<S> {
  return treating("object", shape);
}

/**
 * As `object`, but an unknown key is an issue.
 *
 * @example
 * emu.strictObject({ id: emu.number }).runOrThrow({ id: 1, admin: true }); // throws "admin" is not allowed
 */
export function strictObject<S extends OpenShape, Given extends ShapeFor<Given> | Shaped<unknown> = S, Never = never>(
  shape: ShapeOr<S, Given, Never>,
): ObjectDecoder<S> {
  return treating("strictObject", shape, refuseUnknownKeys);
}

/**
 * As `object`, but unknown keys are kept. With `rest`, their values are decoded.
 *
 * @example
 * emu.looseObject({ id: emu.strToInt }).runOrThrow({ id: "1", tag: "a" }); // => { id: 1, tag: "a" }
 * emu.looseObject({ id: emu.string }, emu.flag).runOrThrow({ id: "a", beta: "on" }); // => { id: "a", beta: true }
 */
export function looseObject<
  S extends OpenShape,
  Others extends Typed,
  Given extends ShapeFor<Given> | Shaped<unknown> = S,
  Never = never,
>(shape: ShapeOr<S, Given, Never>, rest: Others): ObjectDecoder<S, true, Others>;
export function looseObject<S extends OpenShape, Given extends ShapeFor<Given> | Shaped<unknown> = S, Never = never>(
  shape: ShapeOr<S, Given, Never>,
): ObjectDecoder<S, true>;
export function looseObject(shape: unknown, rest?: unknown): Typed {
  if (rest === undefined || typeof rest === "number") return treating("looseObject", shape, keepUnknownKeys);
  return treating("looseObject", shape, decodeUnknownKeys, nodeOf(rest, "argument 2 of looseObject"));
}
