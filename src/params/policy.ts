import { perNode } from "../nodes/cache.ts";
import { nodesInside } from "../nodes/create.ts";
import type { GuardName, ParserName } from "../nodes/leaves.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { type Field, fieldsOf, firstStepOf, isDefaultInput, isOptional } from "../nodes/questions.ts";
import { parseName, type Step } from "./names.ts";

// What a decoder says about the form that it reads. Each answer comes from all the nodes that see the same value.

function isLeaf(node: Node, ...names: (GuardName | ParserName)[]): boolean {
  if (node.kind === "adapter") return isLeaf(node.inner, ...names);
  return (node.kind === "guard" || node.kind === "parser") && names.includes(node.parts.name);
}

function nextOnSameValue(node: Node): readonly Node[] {
  switch (node.kind) {
    case "pipe":
      if (isLeaf(node.inner, "raw", "present") || isDefaultInput(node)) return node.children;
      return isLeaf(node.inner, "string", "trimmed", "lowerCased", "upperCased", "multiline")
        ? nodesInside(node)
        : [node.inner];
    case "union":
    case "mapN":
    case "combine":
    case "allOf":
    case "catch":
    case "andThen":
    case "orElse":
    case "assign":
    case "default":
      return nodesInside(node);
    default: {
      const first = firstStepOf(node);
      return first ? [first] : [];
    }
  }
}

/** The node, and all inside it that get its very input, in the order in which they run. */
const readersOf = /* @__PURE__ */ perNode((root): readonly Node[] => {
  const found = new Set<Node>();
  const visit = (node: Node): void => {
    if (found.has(node)) return;
    found.add(node);
    nextOnSameValue(node).forEach(visit);
  };
  visit(root);
  return [...found];
});

/** Whether the node may take any value, for all that can be told. */
function isOpaque(node: Node): boolean {
  if (node.kind === "match") return !node.parts.isScalar;
  if (node.kind === "orElse") return node.parts.pick !== undefined;
  return node.kind === "custom" || node.kind === "from" || isLeaf(node, "raw", "present", "instanceOf");
}

function isSequence(node: Node): node is NodeOf<"array" | "list" | "tuple" | "index"> {
  return node.kind === "array" || node.kind === "list" || node.kind === "tuple" || node.kind === "index";
}

export const takesArrays = /* @__PURE__ */ perNode((node) =>
  readersOf(node).some((reader) => isOpaque(reader) || isSequence(reader) || reader.kind === "checkbox"),
);

/** The keys that the node reads from an object, or `"any"`. A list reads those of its item. */
export const keysReadBy = /* @__PURE__ */ perNode((root): ReadonlySet<string> | "any" => {
  const keys = new Set<string>();
  const readers = new Set(readersOf(root));
  for (const node of readers) {
    const picks = (node.kind === "andThen" || node.kind === "assign") && node.parts.pick !== undefined;
    if (isOpaque(node) || picks || node.kind === "record" || node.kind === "mapOf" || node.kind === "params")
      return "any";
    if (node.kind === "object" && node.parts.unknownKeys?.name === "keep") return "any";
    if (node.kind === "list") for (const reader of readersOf(node.inner)) readers.add(reader);
    if (node.kind !== "object" && node.kind !== "key") continue;
    for (const [key] of fieldsOf(node)) keys.add(key).add(parseName(key, true)?.[0] ?? key);
  }
  return keys;
});

export function takesObjects(node: Node): boolean {
  const keys = keysReadBy(node);
  return keys === "any" || keys.size > 0;
}

export function sequencesIn(node: Node): readonly Node[] {
  return readersOf(node).filter(isSequence);
}

/** All keys that the node may read, with their decoders, or `undefined` if it may read others too. */
export function knownFieldsOf(node: Node): readonly Field[] | undefined {
  if (keysReadBy(node) === "any" || sequencesIn(node).length > 0) return undefined;
  return readersOf(node).flatMap((reader) =>
    reader.kind === "object" || reader.kind === "key" ? fieldsOf(reader) : [],
  );
}

/** Whether a bare name, as in `?debug`, means `true`. */
export const isFlag = /* @__PURE__ */ perNode((node) => {
  const first = readersOf(node).find(
    (reader) => nextOnSameValue(reader).length === 0 && !isLeaf(reader, "blank", "nil"),
  );
  return first !== undefined && (first.kind === "checkbox" || isLeaf(first, "flag", "asBoolean"));
});

export function catches(node: Node | undefined): boolean {
  return (
    node !== undefined && (node.kind === "catch" || catches(node.kind === "default" ? node.inner : firstStepOf(node)))
  );
}

/** Whether a missing key gets a value. */
function fillsMissing(node: Node): boolean {
  if (node.kind === "default" || node.kind === "list" || node.kind === "checkbox" || isDefaultInput(node)) return true;
  if (node.kind === "allow" && node.parts.missing) return false;
  return isOptional(node) && nextOnSameValue(node).some(fillsMissing);
}

/** What to give the node for a blank: `null`, the text as it was sent, or nothing. A default comes before all. */
export const blankMeaning = /* @__PURE__ */ perNode((root): "null" | "text" | "missing" => {
  for (const node of fillsMissing(root) ? [] : readersOf(root)) {
    const constants = node.kind === "match" ? node.parts.constants : [];
    if ((node.kind === "allow" && node.parts.null) || isLeaf(node, "nil") || constants.includes(null)) return "null";
    if (isLeaf(node, "blank") || (constants.includes("") && !isOptional(root))) return "text";
  }
  return "missing";
});

/** Whether blanks hold places in what the node reads, so that a name with nothing but blanks is not missing. */
export const keepsPlaces = /* @__PURE__ */ perNode((node) =>
  readersOf(node)
    .filter(isSequence)
    .some((reader) => (reader.kind === "tuple" ? reader.children.every(readsBlank) : readsBlank(reader.inner))),
);

function readsBlank(node: Node): boolean {
  return isOptional(node) || blankMeaning(node) !== "missing";
}

/** Whether the node lets a whole group go unfilled. A list does not: to leave out its blank rows is an option. */
export function mayBeLeftBlank(node: Node): boolean {
  const isList = readersOf(node).some(({ kind }) => kind === "list" || kind === "array" || kind === "checkbox");
  return !isList && (isOptional(node) || blankMeaning(node) === "null");
}

function sendsNothing(field: Node, outer: readonly Node[]): boolean {
  return readersOf(field).some(({ kind }) => kind === "checkbox" || kind === "list") || isSilentInside(field, outer);
}

function isSilentInside(node: Node, outer: readonly Node[]): boolean {
  if (outer.includes(node)) return false;
  const fields = readersOf(node).flatMap((reader) => {
    if (reader.kind === "record" || reader.kind === "mapOf") return [reader.children[1]];
    return reader.kind === "object" || reader.kind === "key" ? nodesInside(reader) : [];
  });
  const silent = fields.map((field) => sendsNothing(field, [...outer, node]));
  return silent.includes(true) && fields.every((field, index) => silent[index] || isOptional(field));
}

/** Whether a browser sends nothing at all for this group when none of its boxes is ticked. */
export const isSilentGroup = /* @__PURE__ */ perNode((node) => !isOptional(node) && isSilentInside(node, []));

/** Whether the steps lead from the node to a checkbox. */
export function isBoxAt(node: Node, [step, ...rest]: readonly Step[]): boolean {
  return readersOf(node).some((reader) => {
    if (step === undefined) return reader.kind === "checkbox";
    if (reader.kind === "record" || reader.kind === "mapOf") return isBoxAt(reader.children[1], rest);
    if (reader.kind !== "object" && reader.kind !== "key") return false;
    return fieldsOf(reader).some(([key, field]) => key === step && isBoxAt(field, rest));
  });
}

/** How a node reads a field of a form. */
export const policyOf = /* @__PURE__ */ perNode((node) => ({
  blank: blankMeaning(node),
  keepsBlankItems: keepsPlaces(node),
  mayBeLeftBlank: mayBeLeftBlank(node),
  takesObjects: takesObjects(node),
}));
