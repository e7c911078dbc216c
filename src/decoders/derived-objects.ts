import type { Decoder } from "../fluent/decoder-types.ts";
import type { AnyInput, Typed } from "../fluent/types.ts";
import { findNode, nodeOf } from "../nodes/handle.ts";
import type { Node, Rule } from "../nodes/node.ts";
import { firstStepOf } from "../nodes/questions.ts";
import { passesInputOn } from "../nodes/wrappers.ts";
import { quote } from "../support/text.ts";
import { type Fields, readKey } from "../support/values.ts";
import type {
  Extended,
  KeyName,
  ObjectDecoder,
  Omitted,
  OpenShape,
  PartialShape,
  Picked,
  Replaced,
  RequiredShape,
  Shape,
  Shaped,
  ShapeFor,
  ShapeOr,
} from "./object-types.ts";
import { buildObject, type ObjectSettings, requireKeys } from "./objects.ts";
import { mandatory } from "./optional.ts";
import { shapedNode } from "./shaped-source.ts";
import { changeEntry, entriesOf, type ShapeEntry, shapeOf } from "./shapes.ts";

interface Source {
  readonly shape: Shape;
}

function settingsOf(source: Source, owner: string, named: readonly string[] = []): ObjectSettings {
  const { parts, inner } = shapedNode(source, owner);
  requireKeys(parts, named, owner);
  return { ...parts, rest: inner };
}

function narrow<D>(owner: string, source: Source, named: readonly string[], keepsNamed: boolean): D {
  const settings = settingsOf(source, owner, named);
  const stays = (key: string) => named.includes(key) === keepsNamed;
  const entries = entriesOf(source.shape, owner);
  const dropped = entries.map(([key]) => key).filter((key) => !stays(key));
  return buildObject(owner, shapeOf(entries.filter(([key]) => stays(key))), {
    ...settings,
    droppedKeys: settings.unknownKeys?.name === "keep" ? [...settings.droppedKeys, ...dropped] : [],
    rules: settings.rules.filter((rule) => rule.keys.every(stays)),
  });
}

/**
 * An object decoder with only the named keys, and the rules that need no others.
 *
 * @example
 * const user = emu.object({ id: emu.number, name: emu.string });
 * emu.pick(user, "id").runOrThrow({ id: 1 }); // => { id: 1 }
 */
export function pick<
  S extends OpenShape,
  IsLoose extends boolean,
  K extends KeyName<S>,
  Others extends Typed = Typed<unknown, AnyInput>,
>(source: ObjectDecoder<S, IsLoose, Others>, ...keys: K[]): ObjectDecoder<Picked<S, K>, IsLoose, Others> {
  return narrow("pick", source, keys, true);
}

/**
 * An object decoder without the named keys, or the rules that need them.
 *
 * @example
 * const user = emu.object({ id: emu.number, name: emu.string });
 * emu.omit(user, "id").runOrThrow({ name: "Ada" }); // => { name: "Ada" }
 */
export function omit<
  S extends OpenShape,
  IsLoose extends boolean,
  K extends KeyName<S> = never,
  Others extends Typed = Typed<unknown, AnyInput>,
>(source: ObjectDecoder<S, IsLoose, Others>, ...keys: K[]): ObjectDecoder<Omitted<S, K>, IsLoose, Others> {
  return narrow("omit", source, keys, false);
}

/** The shape with the named keys changed, or all if none is named. */
function changed(source: Source, named: readonly string[], change: (decoder: unknown) => unknown): Shape {
  const isNamed = ([key]: ShapeEntry) => named.length === 0 || named.includes(key);
  return shapeOf(
    entriesOf(source.shape, "a shape").map((entry) => (isNamed(entry) ? changeEntry(entry, change) : entry)),
  );
}

/** Whether the rules of the original object already had to expect this key's absence. */
function givesUndefined(node: Node): boolean {
  if (node.kind === "allow" && node.parts.missing) return true;
  const first = firstStepOf(node);
  return (
    first !== undefined &&
    passesInputOn(node) &&
    givesUndefined(first) &&
    (node.kind !== "pipe" || givesUndefined(node.children[0]))
  );
}

/**
 * An object decoder in which the named keys, or all, are optional. An absent key stays absent, even one with a
 * default, and a rule that counts on it is skipped.
 *
 * @example
 * const settings = emu.object({ theme: emu.string.default("light"), size: emu.number });
 * emu.partial(settings).runOrThrow({ size: 2 }); // => { size: 2 }
 * emu.partial(settings, "size").runOrThrow({}); // => { theme: "light" }
 */
export function partial<
  S extends OpenShape,
  IsLoose extends boolean,
  K extends KeyName<S>,
  Others extends Typed = Typed<unknown, AnyInput>,
>(
  source: ObjectDecoder<S, IsLoose, Others>,
  key: K,
  ...keys: K[]
): ObjectDecoder<Replaced<S, K, PartialShape<S>>, IsLoose, Others>;
export function partial<S extends OpenShape, IsLoose extends boolean, Others extends Typed = Typed<unknown, AnyInput>>(
  source: ObjectDecoder<S, IsLoose, Others>,
): ObjectDecoder<PartialShape<S>, IsLoose, Others>;
export function partial(source: Source, ...given: string[]): Typed {
  // An array's method passes an index and the array.
  const named = typeof given[0] === "number" ? [] : given;
  const settings = settingsOf(source, "partial", named);
  const lacks = (values: Fields, key: string) =>
    (named.length === 0 || named.includes(key)) &&
    readKey(values, key) === undefined &&
    !givesUndefined(nodeOf(source.shape[key], key));
  const rules = settings.rules.map(
    ({ keys, test }): Rule => ({ keys, test: (values) => keys.some((key) => lacks(values, key)) || test(values) }),
  );
  const shape = changed(source, named, (decoder) => (decoder as Decoder<unknown>).optional());
  return buildObject("partial", shape, { ...settings, rules });
}

/**
 * An object decoder in which the named keys, or all, must be there and have a value. A default no longer applies.
 *
 * @example
 * const draft = emu.object({ title: emu.string.optional(), tags: emu.array(emu.string).optional() });
 * emu.required(draft, "title").runOrThrow({}); // throws "title" is required
 */
export function required<
  S extends OpenShape,
  IsLoose extends boolean,
  K extends KeyName<S> = KeyName<S>,
  Others extends Typed = Typed<unknown, AnyInput>,
>(
  source: ObjectDecoder<S, IsLoose, Others>,
  ...keys: K[]
): ObjectDecoder<Replaced<S, K, RequiredShape<S>>, IsLoose, Others> {
  const settings = settingsOf(source, "required", keys);
  return buildObject("required", changed(source, keys, mandatory), settings);
}

/**
 * An object decoder with more keys, or other decoders for some. It keeps the rules of both, and treats unknown keys as
 * the first does.
 *
 * @example
 * const user = emu.strictObject({ name: emu.string });
 * emu.extend(user, { id: emu.strToInt }).runOrThrow({ name: "Ada", id: "1" }); // => { name: "Ada", id: 1 }
 */
export function extend<
  S extends OpenShape,
  IsLoose extends boolean,
  More extends OpenShape,
  Others extends Typed = Typed<unknown, AnyInput>,
  Given extends ShapeFor<Given> | Shaped<unknown> = More,
  Never = never,
>(
  source: ObjectDecoder<S, IsLoose, Others>,
  more: ShapeOr<More, Given, Never>,
): ObjectDecoder<Extended<S, More>, IsLoose, Others> {
  const settings = settingsOf(source, "extend");
  const node = findNode(more) && shapedNode(more, "extend", 2);
  const added = entriesOf(node ? (more as unknown as Source).shape : (more as Shape), "extend");
  const read = new Set(settings.rules.flatMap(({ keys }) => keys));
  const clash = added.find(([key, { get, value }]) => read.has(key) && (get || value !== source.shape[key]));
  if (clash) {
    const remedy = "omit the key, which drops the rule, then extend and state the rule again";
    throw new TypeError(`emu: extend replaces ${quote(clash[0])}, which a rule reads; ${remedy}`);
  }
  const rules = [...new Set([...settings.rules, ...(node?.parts.rules ?? [])])];
  return buildObject("extend", shapeOf([...entriesOf(source.shape, "extend"), ...added]), { ...settings, rules });
}
