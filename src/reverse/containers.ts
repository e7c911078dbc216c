import { array } from "../decoders/arrays.ts";
import { guard } from "../decoders/leaf.ts";
import { applyRules } from "../decoders/object-kind.ts";
import { objectNodeOf } from "../decoders/objects.ts";
import { decodeEntries } from "../decoders/records.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf } from "../fluent/decoder.ts";
import type { Typed } from "../fluent/types.ts";
import { notAnObject, typeFault } from "../issues/faults.ts";
import { copyNode } from "../nodes/create.ts";
import { failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import { leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import type { Field } from "../nodes/questions.ts";
import { fieldsOf, firstStepOf, isOptional } from "../nodes/questions.ts";
import { unconverted, unwrapped } from "../nodes/wrappers.ts";
import { policyOf } from "../params/policy.ts";
import type { Fields } from "../support/values.ts";
import { isMap, isObject, setForeignKey } from "../support/values.ts";
import { underOneName, withBlankKey } from "./entries.ts";
import { irreversible, proven } from "./proof.ts";
import { mayGiveUndefined } from "./questions.ts";
import { checked, isUnchanged, mapped, passingMissingTo, piped } from "./steps.ts";
import type { Reverser, Style, Walk } from "./walk.ts";
import { AS_VALUES, stepTo } from "./walk.ts";

/** The way back from the decoder of a key, which gets `undefined` for a key that the output may go without. */
export function reverseField(field: Node, step: string, walk: Walk, mayLack = isOptional(field)): Node {
  const reversed = walk.back(field, step);
  const { kind } = unconverted(field);
  if (walk.style.isTerse && kind === "checkbox") return mapped(reversed, (text) => (text === "off" ? undefined : text));
  if (walk.style.isText && kind === "list")
    return mapped(reversed, (items: unknown[]) => (items.length > 0 ? items : undefined));
  const isPlainlyOptional = field.kind === "allow" && field.parts.missing;
  return mayLack && !isPlainlyOptional && mayGiveUndefined(field) ? passingMissingTo(reversed) : reversed;
}

export const reverseObject: Reverser<"object"> = (node, walk) => {
  const { rules } = node.parts;
  const fields = fieldsOf(node);
  const children = fields.map(([key, field]) => reverseField(field, stepTo(key), walk));
  const rest = node.inner && walk.back(node.inner, "[]");
  const ruleless = objectNodeOf({ ...node.parts, rules: [] }, rest, children);
  let reversed: Node = isUnchanged(node, ruleless) ? node : ruleless;
  if (reversed === ruleless && rules.length > 0)
    reversed = checked(ruleless, (_, value) => applyRules(rules, value as Fields, undefined));
  return asGroup(reversed, fields, walk.style);
};

/**
 * An object with nothing to send still has to be in the form: the row `{}` of `object({ n: string.optional() })` is sent
 * as `rows[0].n=`. A browser sends nothing for `{ done: false }` from a `checkbox`, so neither does the terse style.
 */
export function blankKeyOf(fields: readonly Field[], isTerse: boolean): string | null | undefined {
  const spare = fields.find(([, field]) => policyOf(field).blank === "missing" && !policyOf(field).keepsBlankItems);
  const kinds = isTerse ? fields.map(([, field]) => unconverted(field).kind) : [];
  return kinds.includes("checkbox") || kinds.includes("list") ? null : spare?.[0];
}

export function asGroup(reversed: Node, fields: readonly Field[], { isText, isTerse }: Style): Node {
  const key = isText ? blankKeyOf(fields, isTerse) : undefined;
  return key === undefined ? reversed : mapped(reversed, (group: Fields) => withBlankKey(group, key));
}

/** `Object.keys` would pass over what `record(symbol, …)` gives. */
function decodeAllKeys(node: NodeOf<"record">, input: unknown, run: Run): unknown {
  if (!isObject(input)) return failWith(run, notAnObject(input));
  return decodeEntries(node, Reflect.ownKeys(input), (key: string) => input[key], run);
}

function entriesBack(node: NodeOf<"record" | "mapOf">, walk: Walk): [key: Node, value: Node] {
  return [walk.back(node.children[0], "[]", AS_VALUES), walk.back(node.children[1], "[]")];
}

export const reverseRecord: Reverser<"record"> = (node, walk) => {
  const reversed = copyNode(node, { parts: undefined, children: entriesBack(node, walk) });
  const key = firstStepOf(node.children[0]);
  if (key && leafTraitsOf(unwrapped(key))?.gives === "symbol") reversed.decode = decodeAllKeys;
  return isUnchanged(node, reversed) && !node.parts ? node : reversed;
};

/**
 * An object can be sent as JSON, so that is what a map with only text for keys becomes. One with the keys "30" and "10"
 * stays a map, as an object would give "10" first.
 */
function asObject(map: Map<unknown, unknown>): unknown {
  const keys = [...map.keys()];
  if (!keys.every((key) => typeof key === "string")) return map;
  const object: Fields = {};
  for (const [key, value] of map) setForeignKey(object, key as string, value);
  return Object.keys(object).every((key, index) => key === keys[index]) ? object : map;
}

export const reverseMapOf: Reverser<"mapOf"> = (node, walk) => {
  const anyMap = nodeOf(guard("instanceOf", isMap, typeFault("Map")), "mapOf");
  return mapped(piped(anyMap, copyNode(node, { children: entriesBack(node, walk) })), asObject);
};

/** Nothing is skipped on the way back: a member that is not valid is the program's own. */
export const reverseArray: Reverser<"array" | "list"> = (node, walk) => {
  const item = walk.back(node.inner, "[]");
  if (node.kind === "array" && item === node.inner && !node.parts.skip) return node;
  const items = nodeOf(array(decoderOf<Typed>(item)), "array");
  if (node.kind === "array") return items;
  const { separator, skipsBlank } = node.parts;
  const spelled = walk.style.isTerse ? mapped(items, (all: unknown[]) => underOneName(all, separator)) : items;
  if (separator === undefined && !skipsBlank) return spelled;
  return proven(spelled, node, irreversible("an item is blank, has spaces around it or holds the separator"));
};

export const reverseTuple: Reverser<"tuple"> = (node, walk) => {
  const children = node.children.map((child, index) => walk.back(child, stepTo(index)));
  const reversed = copyNode(node, { children, parts: { ...node.parts, isNumeric: false } });
  return isUnchanged(node, reversed) ? node : reversed;
};
