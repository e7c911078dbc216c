import { findNode, nodeOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { misuse } from "../support/misuse.ts";
import { quote } from "../support/text.ts";
import { isObject } from "../support/values.ts";
import { lazyNode } from "./lazy.ts";
import type { Shape } from "./object-types.ts";

/** A key of a shape with its decoder, or with the getter that gives it. */
export type ShapeEntry = readonly [key: string, member: PropertyDescriptor];

/** Getters that call the program's own once. Derived shapes share them, or each level would build decoders anew. */
const settled = /* @__PURE__ */ new WeakSet<object>();

function once(get: () => unknown, shape: Shape): () => unknown {
  if (settled.has(get)) return get;
  let decoder: unknown;
  const getOnce = (): unknown => {
    decoder ??= get.call(shape);
    return decoder;
  };
  settled.add(getOnce);
  return getOnce;
}

export function keysOf(shape: Shape, owner: string): string[] {
  if (!isObject(shape) || findNode(shape)) misuse(`the argument of ${owner}`, "an object of decoders", shape);
  return Object.keys(shape);
}

export function entriesOf(shape: Shape, owner: string): ShapeEntry[] {
  return keysOf(shape, owner).map((key) => {
    const member = Object.getOwnPropertyDescriptor(shape, key) as PropertyDescriptor;
    return [key, member.get ? { ...member, get: once(member.get, shape) } : member];
  });
}

export function shapeOf(entries: readonly ShapeEntry[]): Shape {
  return Object.defineProperties({}, Object.fromEntries(entries));
}

/** A getter stays unread. */
export function changeEntry([key, member]: ShapeEntry, change: (decoder: unknown) => unknown): ShapeEntry {
  const { get, value } = member;
  return [key, get ? { ...member, get: () => change(get()) } : { ...member, value: change(value) }];
}

/** The nodes of a shape's keys, and the shape itself with each getter made to run once. */
export function readShape(source: Shape, keys: readonly string[], owner: string): { shape: Shape; nodes: Node[] } {
  let shape = source;
  const nodes = keys.map((key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(shape, key) as PropertyDescriptor;
    if (get === undefined) return findNode(value) ?? nodeOf(value, `key ${quote(key)} of ${owner}`);
    if (shape === source) shape = shapeOf(entriesOf(source, owner));
    return lazyNode(Object.getOwnPropertyDescriptor(shape, key)?.get as () => unknown);
  });
  return { shape, nodes };
}
