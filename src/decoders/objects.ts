import { amend, Decoder } from "../fluent/decoder.ts";
import { createNode } from "../nodes/create.ts";
import { findNode, nodeOf, notADecoder } from "../nodes/handle.ts";
import type { Node, NodeOf, ObjectParts, Rule } from "../nodes/node.ts";
import { passesInputOn } from "../nodes/passage.ts";
import { leadOf } from "../nodes/questions.ts";
import { misuse, requireCallback } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { type Fields, isBuiltInKey, isObject, mapValues, readKey } from "../support/values.ts";
import { decodeObject, withRules } from "./object-kind.ts";
import type { KeyName, ObjectDecoder, Omitted, PartialShape, Picked, Shape } from "./object-types.ts";
import { keepUnknownKeys, refuseUnknownKeys } from "./unknown-keys.ts";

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
    const ruled = objectNodeOf({ ...parts, rules: [...parts.rules, rule] }, node.children);
    ruled.annotations = node.annotations;
    return amend(this, ruled);
  }
}

export function nodesOfShape(shape: Shape, owner: string): Node[] {
  if (!isObject(shape) || findNode(shape)) misuse(`the argument of ${owner}`, "an object of decoders", shape);
  return Object.values(shape).map(
    (decoder, index) =>
      findNode(decoder) ?? nodeOf(decoder, `key ${quote(Object.keys(shape)[index] as string)} of ${owner}`),
  );
}

/** What an object decoder has besides its keys. */
type Traits = Pick<ObjectParts, "unknownKeys" | "droppedKeys" | "rules">;

const PLAIN: Traits = { unknownKeys: undefined, droppedKeys: [], rules: [] };

const decodeRuledObject = /* @__PURE__ */ withRules(decodeObject);

function objectNodeOf(parts: ObjectParts, children: readonly Node[]): NodeOf<"object"> {
  return createNode("object", parts.rules.length > 0 ? decodeRuledObject : decodeObject, parts, undefined, children);
}

function build<D>(owner: string, shape: Shape, { unknownKeys, droppedKeys, rules } = PLAIN): D {
  const children = nodesOfShape(shape, owner);
  const keys = Object.keys(shape);
  const parts = { keys, hasBuiltInKey: keys.some(isBuiltInKey), unknownKeys, droppedKeys, rules };
  return new ShapedDecoder(objectNodeOf(parts, children), shape) as D;
}

function requireKeys(parts: ObjectParts, keys: readonly string[], owner: string): void {
  const stranger = keys.find((key) => !parts.keys.includes(key));
  if (stranger !== undefined)
    throw new TypeError(`emu: ${owner} names ${quote(String(stranger))}, which the object lacks`);
}

function objectNode(decoder: unknown, owner: string): NodeOf<"object"> {
  const node = findNode(decoder);
  return node?.kind === "object" ? node : notADecoder(`argument 1 of ${owner}`, "an object decoder", decoder);
}

/**
 * An object in which each decoder reads its own key. Unknown keys are dropped.
 *
 * @example
 * emu.object({ id: emu.strToInt }).runOrThrow({ id: "1", admin: true }); // => { id: 1 }
 */
export function object<S extends Shape>(shape: S): ObjectDecoder<S> {
  return build("object", shape);
}

/**
 * As `object`, but an unknown key is an issue.
 *
 * @example
 * emu.strictObject({ id: emu.number }).runOrThrow({ id: 1, admin: true }); // throws "admin" is not allowed
 */
export function strictObject<S extends Shape>(shape: S): ObjectDecoder<S> {
  return build("strictObject", shape, { ...PLAIN, unknownKeys: refuseUnknownKeys });
}

/**
 * As `object`, but unknown keys are kept.
 *
 * @example
 * emu.looseObject({ id: emu.strToInt }).runOrThrow({ id: "1", tag: "a" }); // => { id: 1, tag: "a" }
 */
export function looseObject<S extends Shape>(shape: S): ObjectDecoder<S, true> {
  return build("looseObject", shape, { ...PLAIN, unknownKeys: keepUnknownKeys });
}

function narrow<D>(owner: string, source: { readonly shape: Shape }, named: readonly string[], keepsNamed: boolean): D {
  const { parts } = objectNode(source, owner);
  requireKeys(parts, named, owner);
  const stays = (key: string) => named.includes(key) === keepsNamed;
  const shape = Object.fromEntries(Object.entries(source.shape).filter(([key]) => stays(key)));
  const { unknownKeys, keys } = parts;
  const droppedKeys = unknownKeys?.name === "keep" ? [...parts.droppedKeys, ...keys.filter((key) => !stays(key))] : [];
  return build(owner, shape, { unknownKeys, droppedKeys, rules: parts.rules.filter((rule) => rule.keys.every(stays)) });
}

/**
 * An object decoder with only the named keys, and the rules that need no others.
 *
 * @example
 * const user = emu.object({ id: emu.number, name: emu.string });
 * emu.pick(user, "id").runOrThrow({ id: 1 }); // => { id: 1 }
 */
export function pick<S extends Shape, IsLoose extends boolean, K extends KeyName<S>>(
  source: ObjectDecoder<S, IsLoose>,
  ...keys: K[]
): ObjectDecoder<Picked<S, K>, IsLoose> {
  return narrow("pick", source, keys, true);
}

/**
 * An object decoder without the named keys, or the rules that need them.
 *
 * @example
 * const user = emu.object({ id: emu.number, name: emu.string });
 * emu.omit(user, "id").runOrThrow({ name: "Ada" }); // => { name: "Ada" }
 */
export function omit<S extends Shape, IsLoose extends boolean, K extends KeyName<S> = never>(
  source: ObjectDecoder<S, IsLoose>,
  ...keys: K[]
): ObjectDecoder<Omitted<S, K>, IsLoose> {
  return narrow("omit", source, keys, false);
}

/**
 * An object decoder whose keys are all optional. An absent key stays absent, even one with a default,
 * and a rule that counts on it is skipped.
 *
 * @example
 * const settings = emu.object({ theme: emu.string.default("light"), size: emu.number });
 * emu.partial(settings).runOrThrow({ size: 2 }); // => { size: 2 }
 */
export function partial<S extends Shape, IsLoose extends boolean>(
  source: ObjectDecoder<S, IsLoose>,
): ObjectDecoder<PartialShape<S>, IsLoose> {
  const { parts } = objectNode(source, "partial");
  const shape = mapValues<unknown>(source.shape, (decoder) => (decoder as Decoder).optional()) as Shape;
  const rules = parts.rules.map(({ keys, test }): Rule => {
    const lacks = (values: Fields, key: string) =>
      readKey(values, key) === undefined && !givesUndefined(nodeOf(source.shape[key], key));
    return { keys, test: (values) => keys.some((key) => lacks(values, key)) || test(values) };
  });
  return build("partial", shape, { ...parts, rules });
}

/** Whether the rules of the original object already had to expect this key's absence. */
function givesUndefined(node: Node): boolean {
  if (node.kind === "allow" && node.parts.undefined) return true;
  const lead = leadOf(node);
  return (
    lead !== undefined &&
    passesInputOn(node) &&
    givesUndefined(lead) &&
    (node.kind !== "pipe" || givesUndefined(node.children[0]))
  );
}
