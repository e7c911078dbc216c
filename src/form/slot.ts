import { raw } from "../decoders/primitives.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { picksNext } from "../nodes/questions.ts";
import { traitsOf } from "../nodes/traits.ts";
import { APPEND, parseName } from "../params/names.ts";
import { isOpaque, keepsOtherKeys, ownFieldsOf, policyOf } from "../params/policy.ts";

/** A decoder, and the keys that are still to come before it reads: `"page[size]"` has `["size"]` left under `page`. */
type Part = readonly [node: Node, keys: readonly string[]];

/** What a slot needs to make those inside it. */
interface Slots {
  readonly dots: boolean;
  /** One slot for each set of decoders, so that a recursive form has only so many. */
  readonly known: Map<string, Slot>;
  readonly numbers: Map<Node, number>;
}

export function keysIn(key: string, dots: boolean): string[] {
  return (parseName(key, dots) ?? [key]).filter((step) => step !== APPEND);
}

function takesAnything(node: Node): boolean {
  return isOpaque(node) || picksNext(node) || node.kind === "params";
}

/** The decoders of the keys that a node does not name. */
function readersOfOthers(node: Node): Node[] {
  if (node.kind === "record" || node.kind === "mapOf") return [node.children[1]];
  if (node.kind === "object" && node.inner) return [node.inner];
  return takesAnything(node) || keepsOtherKeys(node) ? [nodeOf(raw, "raw")] : [];
}

function namedPartsOf(node: Node, dots: boolean): Part[] {
  if (node.kind === "index") return node.parts < 0 ? [] : [[node.inner, [`${node.parts}`]]];
  if (node.kind !== "tuple") return ownFieldsOf(node).map(([key, field]) => [field, keysIn(key, dots)]);
  return node.children.slice(0, node.parts.hasRest ? -1 : undefined).map((child, index) => [child, [`${index}`]]);
}

function itemsOf(node: Node): Node[] {
  if (node.kind === "tuple") return node.parts.hasRest ? node.children.slice(-1) : [];
  const isAnyRow = node.kind === "index" ? node.parts < 0 : traitsOf(node).reads === "items";
  return isAnyRow ? [node.inner as Node] : [];
}

const whole = (node: Node): Part => [node, []];

/** All the decoders that read one place of a form. In a union, those are every branch's. */
export class Slot {
  readonly #all: Slots;
  readonly #named = new Map<string, Part[]>();
  readonly #inside = new Map<string, Slot | undefined>();
  readonly #others: readonly Part[];
  readonly #items: readonly Part[];
  #other: Slot | undefined;
  #item: Slot | undefined;

  readonly nodes: readonly Node[];
  /** The nodes, and all inside them that get the same input. */
  readonly readers: readonly Node[];
  /** Whether one input can hold its value. */
  readonly takesText: boolean;
  /** Whether its parts have numbers, as those of a list or a tuple do. */
  readonly isNumbered: boolean;

  constructor(parts: readonly Part[], all: Slots) {
    this.#all = all;
    this.nodes = parts.filter(([, keys]) => keys.length === 0).map(([node]) => node);
    this.readers = this.nodes.flatMap((node) => policyOf(node).readers);
    this.takesText = this.readers.some((node) => traitsOf(node).reads === "value" || takesAnything(node));
    this.isNumbered = this.readers.some((node) => traitsOf(node).reads === "items");
    this.#others = this.readers.flatMap(readersOfOthers).map(whole);
    this.#items = this.readers.flatMap(itemsOf).map(whole);
    for (const [node, [key, ...rest]] of [...parts, ...this.readers.flatMap((node) => namedPartsOf(node, all.dots))])
      if (key !== undefined) (this.#named.get(key) ?? this.#named.set(key, []).get(key))?.push([node, rest]);
  }

  /** The keys that its decoders name. */
  get keys(): string[] {
    return [...this.#named.keys()];
  }

  /** The slot of every row, if it is a list. */
  get item(): Slot | undefined {
    this.#item ??= slotOf(this.#items, this.#all);
    return this.#item;
  }

  /** The slot of every key that its decoders do not name, as under a `record`. */
  get other(): Slot | undefined {
    this.#other ??= slotOf(this.#others, this.#all);
    return this.#other;
  }

  /** Whether its value is made of fields with keys or places of their own. */
  get isGroup(): boolean {
    return !this.takesText && (this.#named.size > 0 || this.#others.length > 0);
  }

  named(key: string): Slot | undefined {
    const parts = this.#named.get(key);
    if (parts && !this.#inside.has(key)) this.#inside.set(key, slotOf(parts, this.#all));
    return this.#inside.get(key);
  }
}

function slotOf(parts: readonly Part[], all: Slots): Slot | undefined {
  if (parts.length === 0) return undefined;
  const { known, numbers } = all;
  const numberOf = (node: Node) => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
  const distinct = new Map(parts.map((part) => [JSON.stringify([numberOf(part[0]), part[1]]), part]));
  const identity = [...distinct.keys()].join();
  if (!known.has(identity)) known.set(identity, new Slot([...distinct.values()], all));
  return known.get(identity);
}

export function rootSlot(node: Node, dots: boolean): Slot {
  return new Slot([whole(node)], { dots, known: new Map(), numbers: new Map() });
}
