import { placed } from "../decoders/keys.ts";
import { finishObject, withRules } from "../decoders/object-kind.ts";
import { MISSING } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, nest } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Kind, Node, NodeOf } from "../nodes/node.ts";
import { isPrimitive } from "../nodes/primitive.ts";
import { type Fields, setForeignKey, setKey } from "../support/values.ts";
import { adapter } from "./adapter.ts";
import { convert, toData } from "./data.ts";
import { decodeDeclared, decodeField } from "./field.ts";
import { isAllRead, lookUp, type Name, nameOf, namesUnder } from "./lookup.ts";
import { policyOf } from "./policy.ts";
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

/** Leaves anything but a group to the node as it was written, which words the refusal. */
function onGroups<K extends Kind>(source: NodeOf<K>, read: (node: NodeOf<K>, group: Group, run: Run) => unknown) {
  return (node: NodeOf<K>, sent: unknown, run: Run): unknown =>
    sent instanceof Group ? read(node, sent, run) : source.decode(source as Node, toData(sent), run);
}

/** A node for the values under keys that no shape names. It may give `MISSING`, which leaves the key out. */
export function asField(node: Node): Node {
  return adapter(node, (inner, sent, run) => decodeField(inner, sent, run, undefined, undefined));
}

export function keyReader(source: NodeOf<"key">, spelling: Spelling): Read<"key"> {
  const { key } = source.parts;
  const name = declare(key, spelling);
  return onGroups<"key">(source, ({ inner }, group, run) => {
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
    if (!read.has(key) && (keepsBlanks || !isAllRead(sent, namesUnder(key, nested)))) rest.fields.set(key, sent);
  }
  return rest;
}

export function shapeReader(source: NodeOf<"object">, spelling: Spelling): Read<"object"> {
  const { keys, droppedKeys, rules } = source.parts;
  const names = keys.map((key) => declare(key, spelling));
  const read = onGroups<"object">(source, (node, group, run) => {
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
    if (node.inner) return finishObject(node, Object.fromEntries(others.fields), output, failure, run);
    const { value: rest, fault } = convert(others);
    if (keepsRest && fault) failure = nest(failure, undefined, fault);
    return finishObject(node, rest as Fields, output, failure, run);
  });
  return rules.length > 0 ? withRules(read) : read;
}

/** The record gets an object whose values are still trees, which `asField` then reads. */
export function entriesReader(source: NodeOf<"record" | "mapOf">): Read<"record" | "mapOf"> {
  return onGroups<"record" | "mapOf">(source, (node, { fields }, run) => {
    // A record has no key to expect, so what counts as missing is left out.
    const [, value] = source.children;
    const entries: Fields = {};
    for (const [key, sent] of fields) {
      if (!isBlank(sent) || policyOf(value).blank !== "missing" || policyOf(value).isFlag)
        setForeignKey(entries, key, sent);
    }
    return node.decode(node, entries, run);
  });
}
