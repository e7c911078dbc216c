import { perNode } from "../nodes/cache.ts";
import { nodesInside } from "../nodes/create.ts";
import { readingOf, takesAnyType } from "../nodes/leaf-traits.ts";
import type { Node } from "../nodes/node.ts";
import { type Field, fieldsOf, isOptional, picksNext } from "../nodes/questions.ts";
import { nextOnSameValue, nodesOnSameValue, pipesDefault } from "../nodes/same-value.ts";
import { traitsOf } from "../nodes/traits.ts";
import { parseName, type Step } from "./names.ts";
import { Blank, type FormValue, isTreeNode, Repeated, unwrapSingle } from "./tree.ts";

/**
 * How a decoder reads one field of a form, from all its nodes that see the field's value. The getters also look at items
 * and nested fields, so they wait until they are asked: to look resolves any `lazy` there.
 */
class Policy {
  #keepsBlankItems: boolean | undefined;

  /** The node, and all inside it that get its very input, in the order in which they run. */
  declare readonly readers: readonly Node[];
  /** Those of them that take an array apart. */
  declare readonly sequences: readonly Node[];
  /** What `a=` is: `null` to `string.nullable()`, the text to `match("", "x")`, and missing to `string`. */
  declare readonly blank: "null" | "text" | "missing";
  /** Whether `?debug` means `true`. */
  declare readonly isFlag: boolean;
  /** Whether `{ a: ["1"] }` stays an array, as for `list`. To `string` it is `"1"`. */
  declare readonly takesArrays: boolean;
  /** Whether `a[b]=&a[c]=` may count as one blank, as for `object(…).optional()`. A list has `skipBlank` instead. */
  declare readonly mayBeLeftBlank: boolean;

  constructor(node: Node) {
    const readers = [...nodesOnSameValue(node)];
    const has = (kind: Node["kind"]) => readers.some((reader) => reader.kind === kind);
    const first = readers.find((reader) => nextOnSameValue(reader).length === 0 && !blankOfLeaf(reader));
    this.readers = readers;
    this.sequences = readers.filter((reader) => traitsOf(reader).reads === "items");
    this.blank = fillsMissing(node) ? "missing" : blankOf(node, readers);
    this.isFlag = first !== undefined && (first.kind === "checkbox" || readingOf(first)?.isFlag === true);
    this.takesArrays = this.sequences.length > 0 || has("checkbox") || readers.some(isOpaque);
    this.mayBeLeftBlank =
      !(has("list") || has("array") || has("checkbox")) && (isOptional(node) || this.blank === "null");
  }

  get takesObjects(): boolean {
    const keys = keysOf(this.readers[0] as Node);
    return keys === "any" || keys.size > 0;
  }

  /** Whether `a=&a=` is two items, as for `list(string.nullable())`. To `list(string)` it is missing. */
  get keepsBlankItems(): boolean {
    this.#keepsBlankItems ??= this.sequences.some((sequence) =>
      nodesInside(sequence).every((item) => isOptional(item) || policyOf(item).blank !== "missing"),
    );
    return this.#keepsBlankItems;
  }
}

export const policyOf: (node: Node) => Policy = /* @__PURE__ */ perNode((node) => new Policy(node));

/** Whether it is a required group that may send nothing: `object({ mail: checkbox })`, with the box unticked. */
export function mayBeUnsent(node: Node): boolean {
  return !isOptional(node) && sendsNothing(node);
}

const sendsNothing = /* @__PURE__ */ perNode((node) => holdsOnlyUnsent(node, []));

/** Whether the node may take any value, for all that can be told. */
export function isOpaque(node: Node): boolean {
  if (node.kind === "match") return !node.parts.isScalar;
  if (node.kind === "orElse") return picksNext(node);
  return node.kind === "custom" || node.kind === "from" || takesAnyType(node) || readingOf(node)?.gives === "instance";
}

/** Whether a missing key gets a value. */
function fillsMissing(node: Node): boolean {
  if (node.kind === "default" || node.kind === "list" || node.kind === "checkbox" || pipesDefault(node)) return true;
  if (node.kind === "allow" && node.parts.missing) return false;
  return isOptional(node) && nextOnSameValue(node).some(fillsMissing);
}

/** What a blank is to `nil` and to `blank`, the leaves that take nothing else. */
function blankOfLeaf(node: Node): "null" | "text" | undefined {
  const type = readingOf(node)?.gives;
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

export function keepsOtherKeys(node: Node): boolean {
  return node.kind === "object" && node.parts.unknownKeys?.name === "keep";
}

/** The readers of a value, and those inside a list or a box among them: a list takes `a=1`, or `a[b]=1`, for its one row. */
function withLoneItems(root: Node): Node[] {
  const readers = nodesOnSameValue(root);
  for (const node of readers)
    if (node.kind === "list" || node.kind === "checkbox") nodesOnSameValue(node.inner, readers);
  return [...readers];
}

/** Whether invisible marks come to nothing. To `strToInt.or(string)` they do not, as its second branch keeps them. */
function trimsMarks(node: Node): boolean {
  const readers = withLoneItems(node);
  const ofText = readers.filter((reader) => isOpaque(reader) || readingOf(reader)?.gives === "string");
  return (ofText.length > 0 ? ofText : readers).some((reader) => readingOf(reader)?.trims);
}

const isUnseen = (sent: FormValue): sent is Blank => sent instanceof Blank && sent.origin === "unseen";

const withoutMarks = (sent: FormValue): FormValue => (isUnseen(sent) ? new Blank("text") : sent);

/**
 * Settles what only the decoder can tell. `{ a: ["1"] }` is `a=1`, unless it takes arrays. Invisible marks are a blank to
 * `trimmed`, and text to `string`.
 */
export function asSeenBy(node: Node, given: FormValue): FormValue {
  if (!isTreeNode(given) || given.kind === "group") return given;
  const only = unwrapSingle(given);
  const sent = only === given || policyOf(node).takesArrays ? given : only;
  if (isUnseen(sent)) return trimsMarks(node) ? withoutMarks(sent) : sent.text;
  if (!(sent instanceof Repeated && sent.items.some(isUnseen) && trimsMarks(node))) return sent;
  return new Repeated(sent.items.map(withoutMarks));
}

/** The keys that it reads from a group: `page` and `page[size]` for `fromKey("page[size]", d)`, and any for `record`. */
export const keysOf: (node: Node) => ReadonlySet<string> | "any" = /* @__PURE__ */ perNode((root) => {
  const keys = new Set<string>();
  for (const node of withLoneItems(root)) {
    if (isOpaque(node) || picksNext(node) || entryValueOf(node) || keepsOtherKeys(node) || node.kind === "params")
      return "any";
    for (const [key] of ownFieldsOf(node)) keys.add(key).add(parseName(key, true)?.[0] ?? key);
  }
  return keys;
});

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
