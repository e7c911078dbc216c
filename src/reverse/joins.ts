import { mergeOutputs } from "../decoders/all-of.ts";
import { combine, mapN } from "../decoders/combine.ts";
import { object } from "../decoders/objects.ts";
import { raw } from "../decoders/primitives.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { decodeAndThen } from "../fluent/kinds/sequence.ts";
import type { Typed } from "../fluent/types.ts";
import { copyNode, createNode } from "../nodes/create.ts";
import { failWith } from "../nodes/failed.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import type { Field } from "../nodes/questions.ts";
import { fieldsOf, isOptional, needsFinishing } from "../nodes/questions.ts";
import { formatPath } from "../support/text.ts";
import type { Fields } from "../support/values.ts";
import { copyFields, deepCopy, isObject, isPlainObject } from "../support/values.ts";
import { asGroup, reverseField } from "./containers.ts";
import { arrayWith, mergeInputs } from "./merge.ts";
import { mayAccept } from "./overlap.ts";
import { comesBack, irreversible } from "./proof.ts";
import { mayGiveUndefined, readsNothing, sampleInput } from "./questions.ts";
import { anything, mapped, offered, piped, underKey, written } from "./steps.ts";
import type { Reverser, Style, Walk } from "./walk.ts";

// A join reads one input with several decoders. Its way back takes the output apart, and puts each piece in its place.

/** One reader in a join: the keys that lead to its output, and those that lead to its input. */
interface Piece {
  readonly node: Node;
  readonly output: readonly string[];
  readonly input: readonly string[];
}

function isBareObject(node: Node): node is NodeOf<"object"> {
  return node.kind === "object" && !needsFinishing(node.parts) && node.children.length > 0;
}

/** The keys of a node's output with their readers, if it is an object that holds nothing else. */
function membersOf(node: Node): (readonly [key: string, node: Node])[] | undefined {
  if (node.kind === "combine") return node.children.map((child, index) => [node.parts.keys[index] as string, child]);
  if (isBareObject(node)) return fieldsOf(node).map(([key, field]) => [key, underKey(key, field)]);
  if (node.kind === "succeed" && isPlainObject(node.parts))
    return Object.entries(node.parts).map(([key, value]) => [key, copyNode(node, { parts: value })]);
  if (node.kind !== "assign" || !node.children[0]) return undefined;
  const { key } = node.parts;
  const earlier = membersOf(node.inner);
  // A key that is assigned again has still been read.
  if (earlier?.some(([other, member]) => other === key && !readsNothing(member))) return undefined;
  return earlier?.filter(([other]) => other !== key).concat([[key, node.children[0]]]);
}

function piecesOf(node: Node, output: readonly string[]): Piece[] {
  const members = node.kind === "succeed" ? undefined : membersOf(node);
  if (members?.length) return members.flatMap(([key, member]) => piecesOf(member, [...output, key]));
  const input: string[] = [];
  let reader = node;
  for (; reader.kind === "key"; reader = reader.inner) input.push(reader.parts.key);
  return [{ node: reader, output, input }];
}

/** Reads the piece's part of the output, and gives its input. */
function reversePiece({ node, output, input }: Piece, walk: Walk): Node {
  const reversed =
    input.length > 0 ? reverseField(node, formatPath(output), walk, true) : walk.back(node, formatPath(output));
  const mayLack = input.length === 0 && mayGiveUndefined(node);
  return output.reduceRight((inner, key) => underKey(key, inner), mayLack ? offered(reversed) : reversed);
}

type Placed = readonly [input: readonly string[], reversed: Node, reader: Node];

/** The object in which each piece has a place of its own, if they all have. */
function placeAll(pieces: readonly Placed[], style: Style): Node | undefined {
  const [only] = pieces;
  if (pieces.some(([input]) => input.length === 0)) return pieces.length === 1 ? only?.[1] : undefined;
  const byKey = new Map<string, Placed[]>();
  for (const [[key = "", ...rest], ...nodes] of pieces) byKey.set(key, [...(byKey.get(key) ?? []), [rest, ...nodes]]);
  const shape = [...byKey].map(([key, inside]) => [key, placeAll(inside, style)] as const);
  if (shape.some(([, node]) => node === undefined)) return undefined;
  const fields = pieces.flatMap(([[key = "", deeper], , reader]): Field[] =>
    deeper === undefined ? [[key, reader]] : [],
  );
  const group = nodeOf(
    combine(Object.fromEntries(shape.map(([key, node]) => [key, decoderOf<Typed>(node as Node)]))),
    "combine",
  );
  return asGroup(group, fields, style);
}

function objectWith(key: string, input: unknown, field: Node): Fields {
  return input === undefined && skipsUndefined(field) ? {} : { [key]: input };
}

/** Whether a missing key is read as `undefined` is. */
function skipsUndefined(field: Node): boolean {
  const asksWhich =
    field.kind === "catch"
      ? !isOptional(field.inner)
      : field.kind === "allow" && field.parts.missing && !field.parts.undefined;
  return isOptional(field) && !(asksWhich && mayAccept(field.inner as Node, undefined));
}

export const reverseKey: Reverser<"key"> = ({ inner, parts: { key } }, walk) =>
  asGroup(
    mapped(reverseField(inner, "", walk, false), (input) => objectWith(key, input, inner)),
    [[key, inner]],
    walk.style,
  );

export const reverseIndex: Reverser<"index"> = ({ inner, parts: index }, walk) =>
  mapped(walk.back(inner), (input) => (input === undefined && skipsUndefined(inner) ? [] : arrayWith(index, input)));

const clash = /* @__PURE__ */ irreversible("no one input gives all of its parts");

/** Runs all of the `parts` on the value, and merges what they write, in whichever order `original` reads back. */
function mergeAndProve(
  original: Node,
  parts: readonly Node[],
  merge: (inputs: unknown[], value: unknown) => unknown,
): Node {
  const all = nodeOf(
    mapN(...parts.map((part) => decoderOf<Typed>(part)), raw, (...inputs: unknown[]) => inputs),
    "mapN",
  );
  return written(all, (results: unknown[], run) => {
    const value = results.pop();
    for (const inputs of [results, [...results].reverse()]) {
      const input = merge(inputs, value);
      if (comesBack(original, input, value)) return input;
    }
    return failWith(run, clash);
  });
}

const mergeAll = (inputs: unknown[]): unknown => mergeInputs(inputs) ?? (inputs.includes(null) ? null : undefined);

/** A constant adds nothing to the input, and its way back only makes sure of the value. */
function withoutInput(reversed: Node): Node {
  return mapped(reversed, () => undefined);
}

function nested({ input, node }: Piece, reversed: Node): Node {
  if (input.length === 0) return readsNothing(node) ? withoutInput(reversed) : reversed;
  const [last = "", ...outer] = [...input].reverse();
  return mapped(reversed, (value) => outer.reduce((inner, key) => ({ [key]: inner }), objectWith(last, value, node)));
}

export const reverseCombine: Reverser<"combine" | "assign"> = (node, walk) => {
  if (node.kind === "combine" && node.children.length === 0) return nodeOf(object({}), "object");
  const pieces = piecesOf(node, []).map((piece) => [piece, reversePiece(piece, walk)] as const);
  const isConstant = ({ input, node: reader }: Piece) => input.length === 0 && readsNothing(reader);
  const readers = pieces.filter(([piece]) => !isConstant(piece));
  // `combine` leaves out an `undefined`, which some decoders need under their key.
  const needsKey = readers.some(([piece]) => !skipsUndefined(piece.node) && mayAccept(piece.node, undefined));
  const whole = needsKey
    ? undefined
    : placeAll(
        readers.map(([piece, reversed]) => [piece.input, reversed, piece.node]),
        walk.style,
      );
  if (whole === undefined)
    return mergeAndProve(
      node,
      pieces.map(([piece, reversed]) => nested(piece, reversed)),
      mergeAll,
    );
  const constants = pieces.filter(([piece]) => isConstant(piece));
  return constants.reduceRight(
    (next: Node, [, first]) => createNode("andThen", decodeAndThen, { pick: undefined }, first, [next]),
    whole,
  );
};

export const reverseAssign: Reverser<"assign"> = (node, walk) => {
  const {
    inner,
    children: [next],
    parts: { key },
  } = node;
  if (next === undefined) return walk.stop("assign with a function", "give it a decoder");
  if (membersOf(node)) return reverseCombine(node, walk);
  const withoutKey = (value: unknown): unknown => {
    if (!isObject(value) || fieldsOf(inner).some(([read]) => read === key)) return value;
    const rest = copyFields(value);
    delete rest[key];
    return rest;
  };
  const piece = { node: next, output: [key], input: [] };
  return mergeAndProve(
    node,
    [piped(mapped(anything, withoutKey), walk.back(inner)), nested(piece, reversePiece(piece, walk))],
    mergeAll,
  );
};

export const reverseAllOf: Reverser<"allOf"> = (node, walk) =>
  mergeAndProve(
    node,
    node.children.map((child) => walk.back(child)),
    (inputs, value) => inputs.reduce((first, second) => mergeOutputs(first, second, value)),
  );

/** The first decoder's output is lost, so its input must be a constant, or be among what the second reads. */
export const reverseAndThen: Reverser<"andThen"> = (node, walk) => {
  const [next] = node.children;
  if (next === undefined) return walk.stop("andThen with a function", "write oneOf(…) with a tag in each branch");
  const sample = sampleInput(node.inner);
  const kept = fieldsOf(next).map(([key]) => key);
  const isLost = ([key, field]: Field) => kept.length > 0 && !kept.includes(key) && !isOptional(field);
  if (sample === undefined && (readsNothing(next) || fieldsOf(node.inner).some(isLost)))
    return walk.stop("andThen, after a decoder whose output is lost,", "write combine({ … }) and keep both");
  return mergeAndProve(
    node,
    [nested({ node: next, output: [], input: [] }, walk.back(next)), mapped(anything, () => deepCopy(sample?.[0]))],
    mergeAll,
  );
};
