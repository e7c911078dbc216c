import { placed } from "../decoders/keys.ts";
import { applyRules, finishObject, withRules } from "../decoders/object-kind.ts";
import { decodeEntries } from "../decoders/records.ts";
import { decodeOthers } from "../decoders/unknown-keys.ts";
import { MISSING } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Kind, Node, NodeOf } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import { type Fields, setKey } from "../support/values.ts";
import { convert, toData } from "./data.ts";
import { decodeDeclared, decodeField } from "./field.ts";
import { isAllRead, lookUp, type Name, nameOf } from "./lookup.ts";
import { policyOf } from "./policy.ts";
import { isIndex } from "./rows.ts";
import { type FormValue, Group, isBlank, Mixed } from "./tree.ts";

/** What the keys of one decoder have in common. */
export interface Spelling {
  readonly dots: boolean;
  /** The first steps of all keys that read as nested names. */
  readonly heads: Set<string>;
}

/** How an adapter runs the container inside it. */
export type Read<K extends Kind> = (node: NodeOf<K>, sent: FormValue, run: Run) => unknown;

function declare(key: string, spelling: Spelling): Name {
  const name = nameOf(key, spelling.dots);
  if (name.steps) spelling.heads.add(name.steps[0]);
  return name;
}

/** Where a decoder has both `facet` and `facet.field`, what is nested under `facet` is not that key's concern. */
function sentFor(node: Node, group: Group, name: Name, { heads }: Spelling): FormValue {
  const sent = lookUp(group, name);
  if (heads.size === 0 || !heads.has(name.key) || policyOf(node).takesObjects) return sent;
  if (sent instanceof Mixed) return sent.values === undefined ? sent.list : sent.values;
  return sent instanceof Group ? undefined : sent;
}

/** Leaves anything but a group to the node itself, which words the refusal. */
function onGroups<K extends Kind>(read: (node: NodeOf<K>, group: Group, run: Run) => unknown) {
  return (node: NodeOf<K>, sent: unknown, run: Run): unknown =>
    sent instanceof Group ? read(node, sent, run) : node.decode(node as Node, toData(sent), run);
}

export function keyReader({ parts: { key } }: NodeOf<"key">, spelling: Spelling): Read<"key"> {
  const name = declare(key, spelling);
  return onGroups<"key">(({ inner }, group, run) => {
    const output = decodeDeclared(inner, sentFor(inner, group, name, spelling), run, key, undefined);
    return output === MISSING ? undefined : placed(output, key, run);
  });
}

/** The part of a group that a shape does not read. */
function restOf(group: Group, names: readonly Name[], keepsNested: boolean, keepsBlanks: boolean): Group {
  const read = new Set(names.map(({ key }) => (group.isCaseless ? key.toLowerCase() : key)));
  const nested = keepsNested ? [] : names.flatMap(({ steps }) => (steps ? [steps] : []));
  const rest = new Group();
  for (const [key, sent] of group.fields) {
    const under = nested.filter(([head]) => head === key).map((steps) => steps.slice(1));
    if (!read.has(key) && (keepsBlanks || !isAllRead(sent, under))) rest.fields.set(key, sent);
  }
  return rest;
}

export function shapeReader(
  { parts: { keys, droppedKeys, rules } }: NodeOf<"object">,
  spelling: Spelling,
): Read<"object"> {
  const names = keys.map((key) => declare(key, spelling));
  const read = onGroups<"object">((node, group, run) => {
    const { children, parts } = node;
    const output: Fields = {};
    let failure: Failure | undefined;
    for (let index = 0; index < names.length; index++) {
      const [child, name] = [children[index] as Node, names[index] as Name];
      const sent = sentFor(child, group, name, spelling);
      const value = isPrimitive(child.primitive, sent) ? sent : decodeDeclared(child, sent, run, name.key, failure);
      if (value === FAILED) {
        failure = nest(failure, name.key, run.failure);
        if (failure.count >= run.limit) return failWith(run, failure);
      } else if (value !== MISSING) {
        if (parts.hasBuiltInKey) setKey(output, name.key, value);
        else output[name.key] = value;
      }
    }
    if (parts.unknownKeys === undefined) return finishObject(node, output, output, failure, run);
    const keepsRest = parts.unknownKeys.name === "keep";
    const others = restOf(
      group,
      [...names, ...droppedKeys.map((key) => nameOf(key, false))],
      keepsRest,
      node.inner !== undefined,
    );
    if (node.inner) {
      failure = applyRules(rules, output, failure);
      failure = decodeOthers(node.inner, others.fields, output, failure, run, decodeField);
      return failure === undefined ? output : failWith(run, failure);
    }
    const { value: rest, fault } = convert(others);
    if (keepsRest && fault) failure = nest(failure, undefined, fault);
    return finishObject(node, rest as Fields, output, failure, run);
  });
  return rules.length > 0 ? withRules(read) : read;
}

/** A record has no key to expect, so what counts as missing is left out. */
export const readEntries: Read<"record" | "mapOf"> = /* @__PURE__ */ onGroups<"record" | "mapOf">(
  (node, { fields }, run) => {
    const [, value] = node.children;
    const keys = [...fields.keys()].filter(
      (key) => !isBlank(fields.get(key)) || policyOf(value).blank !== "missing" || policyOf(value).isFlag,
    );
    // An object lists its indexes first, and so does the one that this group stands for.
    const ordered = keys.some(isIndex) ? Object.keys(Object.fromEntries(keys.map((key) => [key, 0]))) : keys;
    return decodeEntries(node, ordered, (key: string) => fields.get(key), run, decodeField);
  },
);
