import { perNode } from "../nodes/cache.ts";
import { nodesInside } from "../nodes/create.ts";
import { leafTraitsOf, takesAnyType } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { type Field, fieldsOf, isOptional, picksNext } from "../nodes/questions.ts";
import { nextOnSameValue, nodesOnSameValue, pipesDefault } from "../nodes/same-value.ts";
import { traitsOf } from "../nodes/traits.ts";
import { parseName, type Step } from "./names.ts";

/**
 * How a decoder reads one field of a form, from all its nodes that see the field's value. The getters also look at items
 * and nested fields, so they wait until they are asked: to look resolves any `lazy` there.
 */
class Policy {
  readonly #node: Node;
  #keys: ReadonlySet<string> | "any" | undefined;
  #keepsBlankItems: boolean | undefined;
  #mayBeUnsent: boolean | undefined;

  /** The node, and all inside it that get its very input, in the order in which they run. */
  readonly readers: readonly Node[];
  /** Those of them that take an array apart. */
  readonly sequences: readonly Node[];
  /** What `a=` is: `null` to `string.nullable()`, the text to `match("", "x")`, and missing to `string`. */
  readonly blank: "null" | "text" | "missing";
  /** Whether `?debug` means `true`. */
  readonly isFlag: boolean;
  /** Whether `{ a: ["1"] }` stays an array, as for `list`. To `string` it is `"1"`. */
  readonly takesArrays: boolean;
  /** Whether `a[b]=&a[c]=` may count as one blank, as for `object(…).optional()`. A list has `skipBlank` instead. */
  readonly mayBeLeftBlank: boolean;

  constructor(node: Node) {
    const readers = [...nodesOnSameValue(node)];
    const has = (kind: Node["kind"]) => readers.some((reader) => reader.kind === kind);
    const first = readers.find((reader) => nextOnSameValue(reader).length === 0 && !blankOfLeaf(reader));
    this.#node = node;
    this.readers = readers;
    this.sequences = readers.filter((reader) => traitsOf(reader).reads === "items");
    this.blank = fillsMissing(node) ? "missing" : blankOf(node, readers);
    this.isFlag = first !== undefined && (first.kind === "checkbox" || leafTraitsOf(first)?.isFlag === true);
    this.takesArrays = this.sequences.length > 0 || has("checkbox") || readers.some(isOpaque);
    this.mayBeLeftBlank =
      !(has("list") || has("array") || has("checkbox")) && (isOptional(node) || this.blank === "null");
  }

  /** The keys that it reads from a group: `page` and `page[size]` for `fromKey("page[size]", d)`, and any for `record`. */
  get keys(): ReadonlySet<string> | "any" {
    this.#keys ??= keysReadBy(this.readers);
    return this.#keys;
  }

  get takesObjects(): boolean {
    return this.keys === "any" || this.keys.size > 0;
  }

  /** Whether `a=&a=` is two items, as for `list(string.nullable())`. To `list(string)` it is missing. */
  get keepsBlankItems(): boolean {
    this.#keepsBlankItems ??= this.sequences.some((sequence) =>
      nodesInside(sequence).every((item) => isOptional(item) || policyOf(item).blank !== "missing"),
    );
    return this.#keepsBlankItems;
  }

  /** Whether it is a required group that may send nothing: `object({ mail: checkbox })`, with the box unticked. */
  get mayBeUnsent(): boolean {
    this.#mayBeUnsent ??= !isOptional(this.#node) && holdsOnlyUnsent(this.#node, []);
    return this.#mayBeUnsent;
  }
}

export const policyOf: (node: Node) => Policy = /* @__PURE__ */ perNode((node) => new Policy(node));

/** Whether the node may take any value, for all that can be told. */
function isOpaque(node: Node): boolean {
  if (node.kind === "match") return !node.parts.isScalar;
  if (node.kind === "orElse") return picksNext(node);
  return (
    node.kind === "custom" || node.kind === "from" || takesAnyType(node) || leafTraitsOf(node)?.gives === "instance"
  );
}

/** Whether a missing key gets a value. */
function fillsMissing(node: Node): boolean {
  if (node.kind === "default" || node.kind === "list" || node.kind === "checkbox" || pipesDefault(node)) return true;
  if (node.kind === "allow" && node.parts.missing) return false;
  return isOptional(node) && nextOnSameValue(node).some(fillsMissing);
}

/** What a blank is to `nil` and to `blank`, the leaves that take nothing else. */
function blankOfLeaf(node: Node): "null" | "text" | undefined {
  const type = leafTraitsOf(node)?.gives;
  return type === "null" ? type : type === "undefined" ? "text" : undefined;
}

function blankOf(root: Node, readers: readonly Node[]): Policy["blank"] {
  for (const node of readers) {
    const constants = node.kind === "match" ? node.parts.constants : [];
    if ((node.kind === "allow" && node.parts.null) || constants.includes(null)) return "null";
    const meaning = constants.includes("") && !isOptional(root) ? "text" : blankOfLeaf(node);
    if (meaning) return meaning;
  }
  return "missing";
}

/** The fields that the node itself names. */
export function ownFieldsOf(node: Node): readonly Field[] {
  return traitsOf(node).reads === "keys" ? fieldsOf(node) : [];
}

/** The decoder of the values under any key, if the node has no shape. */
function entryValueOf(node: Node): Node | undefined {
  return node.kind === "record" || node.kind === "mapOf" ? node.children[1] : undefined;
}

function keysReadBy(outer: readonly Node[]): ReadonlySet<string> | "any" {
  const keys = new Set<string>();
  const readers = new Set(outer);
  for (const node of readers) {
    if (isOpaque(node) || picksNext(node) || entryValueOf(node) || node.kind === "params") return "any";
    if (node.kind === "object" && node.parts.unknownKeys?.name === "keep") return "any";
    // A list takes `a[b]=1` for its one row.
    if (node.kind === "list") for (const reader of policyOf(node.inner).readers) readers.add(reader);
    for (const [key] of ownFieldsOf(node)) keys.add(key).add(parseName(key, true)?.[0] ?? key);
  }
  return keys;
}

/** Whether the group has a box or a list, at any depth, and beside those only optional fields. */
function holdsOnlyUnsent(group: Node, outer: readonly Node[]): boolean {
  if (outer.includes(group)) return false;
  const fields = policyOf(group).readers.flatMap(
    (reader) => entryValueOf(reader) ?? (traitsOf(reader).reads === "keys" ? nodesInside(reader) : []),
  );
  const unsent = fields.map(
    (field) =>
      policyOf(field).readers.some(({ kind }) => kind === "checkbox" || kind === "list") ||
      holdsOnlyUnsent(field, [...outer, group]),
  );
  return unsent.includes(true) && fields.every((field, index) => unsent[index] || isOptional(field));
}

/** Whether the steps lead from the node to a checkbox. */
export function isCheckboxAt(node: Node, [step, ...rest]: readonly Step[]): boolean {
  return policyOf(node).readers.some((reader) => {
    if (step === undefined) return reader.kind === "checkbox";
    const value = entryValueOf(reader);
    if (value) return isCheckboxAt(value, rest);
    return ownFieldsOf(reader).some(([key, field]) => key === step && isCheckboxAt(field, rest));
  });
}
