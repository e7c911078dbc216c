import type { Typed } from "../fluent/types.ts";
import type { Demand } from "../nodes/checks.ts";
import { demandsOf } from "../nodes/checks.ts";
import { nodesInside } from "../nodes/create.ts";
import { nodeOf, targetOf } from "../nodes/handle.ts";
import { leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Kind, ListParts, Node, NodeOf, Reader } from "../nodes/node.ts";
import { fieldsOf, isDefaultInput, isOptional } from "../nodes/questions.ts";
import { keepsInput, layersOf, unconverted, unwrapped } from "../nodes/wrappers.ts";
import { ANY_INDEX, fieldName } from "../params/field-names.ts";
import { policyOf } from "../params/policy.ts";
import { createDictionary } from "../support/dictionary.ts";
import type { Key } from "../support/values.ts";
import type { Cleaning, Constraints } from "./attributes.ts";
import { attributesOf, bothOf, eitherOf } from "./attributes.ts";

/** By the name of the field, which is `undefined` for the form as a whole. */
type ByName = Map<string | undefined, Constraints>;

/** Where in the form a node stands. */
interface Place {
  readonly name: string | undefined;
  /** The option of the `params` that reads it. */
  readonly dots: boolean;
  /** Whether the form is sure to be refused if this field is blank. */
  readonly isRequired: boolean;
  /** The same for the fields of its rows. A list may be missing, but a row that is there may not be blank. */
  readonly areRowsRequired: boolean;
  /** What the checks around the node ask of its output. */
  readonly demands: readonly Demand[];
  /** What earlier steps of a `pipe` did to the text, as `trimmed` does in `trimmed.pipe(next)`. */
  readonly cleaned: readonly Cleaning[];
  /** The targets of the `lazy` nodes on the way here. */
  readonly outer: readonly Node[];
  /** How many nodes have been read so far, in the whole form. */
  readonly progress: { steps: number };
}

/** Ten objects that all refer to each other have millions of names. */
const MAX_STEPS = 200_000;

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
  const byName = new Map<string | undefined, Constraints[]>();
  for (const [name, attributes] of all.flatMap((each) => [...each]))
    (byName.get(name) ?? byName.set(name, []).get(name))?.push(attributes);
  const either = (found: Constraints[]) => (found.length < all.length ? [...found, {}] : found).reduce(eitherOf);
  return new Map([...byName].map(([name, found]) => [name, either(found)]));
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

type Step = Key | typeof ANY_INDEX;

function placeOf(node: Node, place: Place, step: Step, isRequired = place.isRequired): Place {
  const name = fieldName(place.name, step, place.dots);
  const takesBlank = isOptional(node) || policyOf(node).blank !== "missing";
  const areRowsRequired = isRequired && !policyOf(node).mayBeLeftBlank;
  return { ...place, name, isRequired: isRequired && !takesBlank, areRowsRequired, demands: [], cleaned: [] };
}

function member(node: Node, place: Place, step: Step, isRequired?: boolean): ByName {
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
    ANY_INDEX,
    policyOf(node.inner).takesObjects && !skipsBlank && place.areRowsRequired,
  );
  const fields = skip ? loosened(items) : items;
  const item = fields.get(fieldName(place.name, ANY_INDEX, place.dots));
  return item ? new Map([[place.name, { ...item, multiple: true }], ...fields]) : fields;
}

/** In `blank.or(strToInt)` the first branch only lets the field stay empty, so the limits are those of the second. */
function takesOnlyBlanks(branch: Node, outer: readonly Node[] = []): boolean {
  const node = unconverted(branch);
  if (node.kind === "match") return node.parts.constants.every((constant) => constant === "" || constant === null);
  if (node.kind === "union" && outer.length < MAX_LAZY_LEVELS && !outer.includes(node))
    return node.children.every((child) => takesOnlyBlanks(child, [...outer, node]));
  const type = leafTraitsOf(node)?.gives;
  return type === "undefined" || type === "null";
}

function ofBranches(node: NodeOf<"union" | "orElse">, place: Place): ByName {
  const branches = nodesInside(node).filter((branch) => !takesOnlyBlanks(branch));
  const fields = alternatives(branches.map((branch) => read(branch, place)));
  return node.kind === "orElse" && node.parts.pick ? loosened(fields) : fields;
}

function ofPipe(node: NodeOf<"pipe">, place: Place): ByName {
  const [inner, next] = [node.inner, node.children[0]];
  if (isDefaultInput(node)) return read(next, place);
  if (keepsInput(next, "whole")) {
    const checks = layersOf(next)
      .reverse()
      .flatMap((layer) => (layer.kind === "check" ? layer.parts : []));
    return read(inner, { ...place, demands: [...place.demands, ...demandsOf(checks)] });
  }
  const first = read(inner, { ...place, demands: [] });
  // After `trimmed` or `raw`, the next decoder still reads the field's text. After `strToInt` it does not.
  const leaf = leafTraitsOf(unwrapped(inner));
  if (leaf?.gives !== "string" && leaf?.gives !== "unknown") return first;
  return joined([first, read(next, { ...place, cleaned: [...place.cleaned, leaf.cleans] })]);
}

const leafField = (node: NodeOf<"guard" | "parser">, place: Place): ByName =>
  field(place, attributesOf(node, place.demands, place.cleaned));
const anyField = (_node: Node, place: Place): ByName => field(place);
const noField = (): ByName => new Map();
const ofKeys = (node: Node, place: Place): ByName =>
  joined(fieldsOf(node).map(([key, inside]) => member(inside, place, key)));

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
  key: (node, place) => read(node.inner, { ...placeOf(node.inner, place, node.parts.key), demands: place.demands }),
  record: noField,
  mapOf: noField,
  array: ofItems,
  tuple: ({ children, parts }, place) =>
    joined((parts.hasRest ? children.slice(0, -1) : children).map((child, index) => member(child, place, index))),
  index: (node, place) => (node.parts < 0 ? new Map() : member(node.inner, place, node.parts)),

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
  params: ({ inner, parts: { dots, keepsBlank } }, place) =>
    read(inner, { ...place, dots, demands: [], isRequired: place.isRequired && !keepsBlank }),
  list: ofItems,
  checkbox: anyField,

  adapter: onSameValue,
};

function read<K extends Kind>(node: NodeOf<K>, place: Place): ByName {
  if (++place.progress.steps > MAX_STEPS)
    throw new TypeError(`emu: constraints met more than ${MAX_STEPS} decoders; pick the keys that the form shows`);
  return READERS[node.kind](node, place);
}

/** The attributes of the fields that a node reads under `name`. */
export function constraintsByName(node: Node, name: string | undefined, dots: boolean, isRequired: boolean): ByName {
  const progress = { steps: 0 };
  return read(node, {
    name,
    dots,
    isRequired,
    areRowsRequired: isRequired,
    demands: [],
    cleaned: [],
    outer: [],
    progress,
  });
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
  const fields = createDictionary<Constraints>();
  for (const [name, attributes] of constraintsByName(
    nodeOf(decoder, "the argument of constraints"),
    undefined,
    true,
    true,
  ))
    if (name) fields[name] = attributes;
  return fields;
}
