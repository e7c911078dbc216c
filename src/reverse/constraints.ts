import type { Typed } from "../fluent/types.ts";
import type { Demand } from "../nodes/checks.ts";
import { demandsOf } from "../nodes/checks.ts";
import { nodesInside } from "../nodes/create.ts";
import { nodeOf, targetOf } from "../nodes/handle.ts";
import type { Kind, ListParts, Node, NodeOf, Reader } from "../nodes/node.ts";
import { fieldsOf, isDefaultInput, isOptional } from "../nodes/questions.ts";
import { keepsInput } from "../nodes/wrappers.ts";
import { policyOf } from "../params/policy.ts";
import type { Constraints } from "./attributes.ts";
import { attributesOf, bothOf, eitherOf } from "./attributes.ts";
import { givesText } from "./questions.ts";

type ByName = Map<string, Constraints>;

/** Where in the form a node stands. */
interface Place {
  readonly name: string;
  /** Whether the form is sure to be refused if this field is blank. */
  readonly isRequired: boolean;
  /** The same for the fields of its rows. A list may be missing, but a row that is there may not be blank. */
  readonly areRowsRequired: boolean;
  /** What the checks around the node ask of its output. */
  readonly demands: readonly Demand[];
  readonly cleanedBy: string | undefined;
  /** The targets of the `lazy` nodes on the way here. */
  readonly outer: readonly Node[];
}

/** For a `lazy` that builds a new decoder at every level. */
const MAX_LAZY_LEVELS = 8;

function joined(all: readonly ByName[]): ByName {
  const fields: ByName = new Map();
  for (const [name, attributes] of all.flatMap((each) => [...each]))
    fields.set(name, bothOf(fields.get(name) ?? {}, attributes));
  return fields;
}

/** A branch that does not read a field accepts whatever it holds. */
function alternatives(all: readonly ByName[]): ByName {
  const names = new Set(all.flatMap((each) => [...each.keys()]));
  return new Map([...names].map((name) => [name, all.map((each) => each.get(name) ?? {}).reduce(eitherOf)]));
}

/** For a part whose failure does not fail the form. */
function loosened(fields: ByName): ByName {
  return alternatives([fields, new Map()]);
}

function field({ name, isRequired }: Place, attributes: Constraints = {}): ByName {
  if (isRequired) return new Map([[name, { required: true, ...attributes }]]);
  // Spaces alone are a blank, which may pass.
  return new Map([
    [name, attributes.pattern ? { ...attributes, pattern: `${attributes.pattern}|^\\s+$` } : attributes],
  ]);
}

function placeOf(node: Node, place: Place, step: string, isRequired = place.isRequired): Place {
  const name = place.name === "" ? step.replace(/^\./, "") : place.name + step;
  const takesBlank = isOptional(node) || policyOf(node).blank !== "missing";
  const areRowsRequired = isRequired && !policyOf(node).mayBeLeftBlank;
  return { ...place, name, isRequired: isRequired && !takesBlank, areRowsRequired, demands: [], cleanedBy: undefined };
}

function member(node: Node, place: Place, step: string, isRequired?: boolean): ByName {
  return read(node, placeOf(node, place, step, isRequired));
}

function onSameValue(node: Node, place: Place): ByName {
  return read(node.inner as Node, place);
}

/** The checks around a node that changes the value say nothing about the field. */
function unchecked(node: Node, place: Place): ByName {
  return joined(nodesInside(node).map((inside) => read(inside, { ...place, demands: [] })));
}

function ofItems(node: NodeOf<"array" | "list">, place: Place): ByName {
  const { skip, separator, skipsBlank }: Partial<ListParts> = node.parts;
  if (separator !== undefined) return field({ ...place, isRequired: false });
  // A blank item is dropped, but a row with a blank field is refused, unless the list is in a group that may stay blank.
  const items = member(
    node.inner,
    place,
    "[]",
    policyOf(node.inner).takesObjects && !skipsBlank && place.areRowsRequired,
  );
  const fields = skip ? loosened(items) : items;
  const item = fields.get(`${place.name}[]`);
  return item ? new Map([[place.name, { ...item, multiple: true }], ...fields]) : fields;
}

function isBlankOnly(node: Node): boolean {
  if (node.kind === "guard" || node.kind === "parser") return node.parts.name === "blank" || node.parts.name === "nil";
  if (node.kind === "match") return node.parts.constants.every((constant) => constant === "" || constant === null);
  return (node.kind === "to" || node.kind === "map" || node.kind === "mapError") && isBlankOnly(node.inner);
}

function ofBranches(node: NodeOf<"union" | "orElse">, place: Place): ByName {
  const branches = nodesInside(node).filter((branch) => !isBlankOnly(branch));
  const fields = alternatives(branches.map((branch) => read(branch, place)));
  return node.kind === "orElse" && node.parts.pick ? loosened(fields) : fields;
}

function demandsAround(node: Node): Demand[] {
  const inside = node.kind === "check" || node.kind === "mapError" ? demandsAround(node.inner) : [];
  return node.kind === "check" ? [...inside, ...demandsOf(node.parts)] : inside;
}

function ofPipe(node: NodeOf<"pipe">, place: Place): ByName {
  const {
    inner,
    children: [next],
  } = node;
  if (isDefaultInput(node)) return read(next, place);
  if (keepsInput(next, "whole")) return read(inner, { ...place, demands: [...place.demands, ...demandsAround(next)] });
  const first = read(inner, { ...place, demands: [] });
  let leaf = inner;
  while (leaf.kind === "check" || leaf.kind === "mapError") leaf = leaf.inner;
  if ((leaf.kind !== "guard" && leaf.kind !== "parser") || !(givesText(leaf) || leaf.parts.name === "raw"))
    return first;
  return joined([
    first,
    read(next, {
      ...place,
      cleanedBy: leaf.kind === "parser" ? leaf.parts.name + (place.cleanedBy ?? "") : place.cleanedBy,
    }),
  ]);
}

const leafField = (node: NodeOf<"guard" | "parser">, place: Place): ByName =>
  field(place, attributesOf(node, place.demands, place.cleanedBy));
const anyField = (_node: Node, place: Place): ByName => field(place);
const noField = (): ByName => new Map();
const ofKeys = (node: Node, place: Place): ByName =>
  joined(fieldsOf(node).map(([key, inside]) => member(inside, place, `.${key}`)));

const READERS: Reader<ByName, [place: Place]> = {
  guard: leafField,
  parser: leafField,
  match: anyField,
  succeed: noField,
  fail: noField,
  custom: anyField,
  from: anyField,
  lazy(node, place) {
    const target = targetOf(node);
    const isEndless = place.outer.includes(target) || place.outer.length > MAX_LAZY_LEVELS;
    return isEndless ? new Map() : read(target, { ...place, outer: [...place.outer, target] });
  },

  object: ofKeys,
  key: (node, place) =>
    read(node.inner, { ...placeOf(node.inner, place, `.${node.parts.key}`), demands: place.demands }),
  record: noField,
  mapOf: noField,
  array: ofItems,
  tuple: ({ children, parts }, place) =>
    joined(
      (parts.hasRest ? children.slice(0, -1) : children).map((child, index) => member(child, place, `[${index}]`)),
    ),
  index: (node, place) => (node.parts < 0 ? new Map() : member(node.inner, place, `[${node.parts}]`)),

  union: ofBranches,
  mapN: unchecked,
  combine: unchecked,
  allOf: unchecked,
  pipe: ofPipe,
  andThen: unchecked,
  orElse: ofBranches,
  assign: unchecked,

  map: unchecked,
  mapResult: unchecked,
  to: unchecked,
  mapError: onSameValue,
  check: ({ inner, parts }, place) => read(inner, { ...place, demands: [...demandsOf(parts), ...place.demands] }),
  checkAsync: onSameValue,
  allow: onSameValue,
  default: onSameValue,
  catch: (node, place) => loosened(onSameValue(node, place)),

  json: anyField,
  // Where blanks are kept, an empty string may pass.
  params: (node, place) =>
    read(node.inner, { ...place, demands: [], isRequired: place.isRequired && !node.parts.keepsBlank }),
  list: ofItems,
  checkbox: anyField,

  adapter: onSameValue,
};

function read<K extends Kind>(node: NodeOf<K>, place: Place): ByName {
  return READERS[node.kind](node, place);
}

/**
 * The attributes for each input of a form, by name, with `[]` for any index. With them a browser refuses nothing that
 * the decoder accepts, but for its own count of lengths.
 *
 * @example
 * const form = emu.object({ items: emu.list(emu.object({ kg: emu.strToFloat.check(emu.max(25)) })) });
 * emu.constraints(form)["items[].kg"]; // => { required: true, step: "any", max: 25 }
 */
export function constraints(decoder: Typed): Record<string, Constraints> {
  const root: Place = {
    name: "",
    isRequired: true,
    areRowsRequired: true,
    demands: [],
    cleanedBy: undefined,
    outer: [],
  };
  const fields: Record<string, Constraints> = Object.create(null);
  for (const [name, attributes] of read(nodeOf(decoder, "the argument of constraints"), root))
    if (name !== "") fields[name] = attributes;
  return fields;
}
