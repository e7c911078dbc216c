import { combine, mapN } from "../decoders/combine.ts";
import { ok } from "../decoders/custom.ts";
import { mergeOutputs } from "../decoders/merge-outputs.ts";
import { object } from "../decoders/objects.ts";
import { raw } from "../decoders/primitives.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { decodeAndThen } from "../fluent/kinds/sequence.ts";
import type { Typed } from "../fluent/types.ts";
import { copyNode, createNode } from "../nodes/create.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import type { Field } from "../nodes/questions.ts";
import { fieldsOf, isOptional, needsFinishing } from "../nodes/questions.ts";
import { unwrapped } from "../nodes/wrappers.ts";
import { formatPath } from "../support/text.ts";
import type { Fields } from "../support/values.ts";
import { copyFields, deepCopy, isObject, isPlainObject } from "../support/values.ts";
import { asGroup, reverseField } from "./containers.ts";
import { DEAD_ENDS } from "./dead-ends.ts";
import { arrayWith, mergeInputs } from "./merge.ts";
import { mayAccept } from "./overlap.ts";
import { comesBack, irreversible } from "./proof.ts";
import { mayGiveUndefined, readsNothing, sampleOf } from "./questions.ts";
import { anything, mapped, passingMissingTo, piped, refused, underKey, written } from "./steps.ts";
import type { Reverser, Style, Walk } from "./walk.ts";

// A join reads one input with several decoders. Its way back takes the output apart, and writes the pieces: each in a
// place of its own if it has one (`placeAll`), and otherwise by merging their inputs (`mergeAndProve`).

/** One reader in a join. `combine({ id: at("order", "no", d) })` has `d`, at the output `id` and the input `order.no`. */
interface Piece {
  readonly node: Node;
  readonly output: readonly string[];
  readonly input: readonly string[];
}

function isBareObject(node: Node): node is NodeOf<"object"> {
  return node.kind === "object" && !needsFinishing(node.parts) && node.children.length > 0;
}

/** The keys of a node's output with their readers, if it is an object that holds nothing else. */
function membersOf(node: Node): Field[] | undefined {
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

/** The way back reads the piece's part of the output, and gives what the piece's own node reads. */
function reversePiece(piece: Piece, walk: Walk): Reversed {
  const { node, output, input } = piece;
  const reversed =
    input.length > 0 ? reverseField(node, formatPath(output), walk, true) : walk.back(node, formatPath(output));
  const mayLack = input.length === 0 && mayGiveUndefined(node);
  const back = output.reduceRight(
    (inner, key) => underKey(key, inner),
    mayLack ? passingMissingTo(reversed) : reversed,
  );
  return { ...piece, back };
}

/** A piece with its way back. */
interface Reversed extends Piece {
  readonly back: Node;
}

/** Gives the input if each piece has a place of its own in it. Two under one key, or one beside `raw`, have none. */
function placeAll(pieces: readonly Reversed[], style: Style): Node | undefined {
  const byKey = new Map<string, Reversed[]>();
  const fields: Field[] = [];
  for (const piece of pieces) {
    const [key, ...deeper] = piece.input;
    if (key === undefined) return pieces.length === 1 ? piece.back : undefined;
    byKey.set(key, [...(byKey.get(key) ?? []), { ...piece, input: deeper }]);
    if (deeper.length === 0) fields.push([key, piece.node]);
  }
  const shape: [key: string, decoder: Typed][] = [];
  for (const [key, inside] of byKey) {
    const placed = placeAll(inside, style);
    if (placed === undefined) return undefined;
    shape.push([key, decoderOf(placed)]);
  }
  return asGroup(nodeOf(combine(Object.fromEntries(shape)), "combine"), fields, style);
}

function objectWith(key: string, input: unknown, field: Node): Fields {
  return input === undefined && skipsUndefined(field) ? {} : { [key]: input };
}

/** Whether a missing key is read as `undefined` is. */
function skipsUndefined(node: Node): boolean {
  const field = unwrapped(node);
  const tellsThemApart =
    field.kind === "catch"
      ? !isOptional(field.inner)
      : field.kind === "allow" && field.parts.missing && !field.parts.undefined;
  return isOptional(field) && !(tellsThemApart && mayAccept(field.inner as Node, undefined));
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

function mergeAll(inputs: unknown[]): unknown {
  return mergeInputs(inputs) ?? (inputs.includes(null) ? null : undefined);
}

/** Runs all of the `parts` on the value, and merges what they write, in whichever order `original` reads back. */
function mergeAndProve(
  original: Node,
  parts: readonly Node[],
  merge: (inputs: unknown[], value: unknown) => unknown = mergeAll,
): Node {
  const all = mapN(raw, ...parts.map((part) => decoderOf<Typed>(part)), (value: unknown, ...inputs: unknown[]) => ({
    value,
    inputs,
  }));
  return written(nodeOf(all, "mapN"), ({ value, inputs }: { value: unknown; inputs: unknown[] }) => {
    for (const order of [inputs, [...inputs].reverse()]) {
      const input = merge(order, value);
      if (comesBack(original, input, value)) return ok(input);
    }
    return refused(clash);
  });
}

function isConstant({ input, node }: Piece): boolean {
  return input.length === 0 && readsNothing(node);
}

/** Gives all of the input that the piece reads: `{ order: { no: "7" } }` for `{ id: 7 }`, and none for a constant. */
function wholeInputOf(piece: Reversed): Node {
  const { input, node, back } = piece;
  if (input.length === 0) return isConstant(piece) ? mapped(back, () => undefined) : back;
  const [last = "", ...outer] = [...input].reverse();
  return mapped(back, (value) => outer.reduce((inner, key) => ({ [key]: inner }), objectWith(last, value, node)));
}

export const reverseCombine: Reverser<"combine" | "assign"> = (node, walk) => {
  if (node.kind === "combine" && node.children.length === 0) return nodeOf(object({}), "object");
  const pieces = piecesOf(node, []).map((piece) => reversePiece(piece, walk));
  const readers = pieces.filter((piece) => !isConstant(piece));
  // `combine` leaves out an `undefined`, which `raw` needs under its key.
  const needsKey = readers.some((piece) => !skipsUndefined(piece.node) && mayAccept(piece.node, undefined));
  const placed = needsKey ? undefined : placeAll(readers, walk.style);
  if (placed === undefined) return mergeAndProve(node, pieces.map(wholeInputOf));
  // The way back from a constant only makes sure of its value.
  return pieces
    .filter(isConstant)
    .reduceRight((next, { back }) => createNode("andThen", decodeAndThen, { pick: undefined }, back, [next]), placed);
};

export const reverseAssign: Reverser<"assign"> = (node, walk) => {
  const {
    inner,
    children: [next],
    parts: { key },
  } = node;
  if (next === undefined) return walk.stop(...DEAD_ENDS.assign);
  if (membersOf(node)) return reverseCombine(node, walk);
  const withoutKey = (value: unknown): unknown => {
    if (!isObject(value) || fieldsOf(inner).some(([read]) => read === key)) return value;
    const rest = copyFields(value);
    delete rest[key];
    return rest;
  };
  const earlier = piped(mapped(anything, withoutKey), walk.back(inner));
  return mergeAndProve(node, [earlier, wholeInputOf(reversePiece({ node: next, output: [key], input: [] }, walk))]);
};

export const reverseAllOf: Reverser<"allOf"> = (node, walk) =>
  mergeAndProve(
    node,
    node.children.map((child) => walk.back(child)),
    (inputs, value) =>
      inputs.reduce((first, second) =>
        mergeOutputs([{ value: first, origins: [] }, { value: second, origins: [] }, value]),
      ),
  );

/** The first decoder's output is lost, so its input must be a constant, or be among what the second reads. */
export function losesOutput(first: Node, next: Node): boolean {
  const kept = fieldsOf(next).map(([key]) => key);
  const isLost = ([key, field]: Field) => kept.length > 0 && !kept.includes(key) && !isOptional(field);
  return sampleOf(first) === undefined && (readsNothing(next) || fieldsOf(first).some(isLost));
}

export const reverseAndThen: Reverser<"andThen"> = (node, walk) => {
  const [next] = node.children;
  if (next === undefined) return walk.stop(...DEAD_ENDS.andThen);
  if (losesOutput(node.inner, next)) return walk.stop(...DEAD_ENDS.lostOutput);
  const sample = sampleOf(node.inner);
  const second = wholeInputOf({ node: next, output: [], input: [], back: walk.back(next) });
  return mergeAndProve(node, [second, mapped(anything, () => deepCopy(sample?.input))]);
};
