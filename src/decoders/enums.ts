import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import { misuse } from "../support/misuse.ts";
import { isObject } from "../support/values.ts";
import { matching } from "./constants.ts";
import type { KeyName } from "./object-types.ts";
import { shapedNode } from "./shaped-source.ts";

type Member = string | number;

/**
 * A decoder made by `enumOf` or `keyOf`.
 *
 * @example
 * const size: emu.EnumDecoder<"S" | "M"> = emu.enumOf(["S", "M"]);
 * size.values; // => ["S", "M"]
 * size.enum.S; // => "S"
 */
export interface EnumDecoder<Value extends Member, Names = { readonly [Each in Value]: Each }>
  extends Decoder<Value, Value> {
  readonly values: readonly Value[];
  /** The values by name. In an array, each is its own name. */
  readonly enum: Names;
}

/** TypeScript gives a numeric enum a second key for each member, which leads from its number back to its name. */
function membersOf(source: Record<string, unknown>): [string, unknown][] {
  const leadsBack = (key: string, name: unknown): boolean =>
    typeof name === "string" && typeof source[name] === "number" && `${source[name]}` === key;
  return Object.entries(source).filter(([key, value]) => !leadsBack(key, value));
}

function defineEnum<D>(members: readonly (readonly [PropertyKey, unknown])[], owner: string, given: unknown): D {
  const values = [...new Set(members.map(([, value]) => value))];
  if (values.length === 0 || !values.every((value) => typeof value === "string" || typeof value === "number")) {
    misuse(`the argument of ${owner}`, "one or more strings or numbers, in an array or an enum", given);
  }
  return Object.assign(matching<D & object>(values), {
    values: Object.freeze([...values]),
    enum: Object.freeze(Object.fromEntries(members)),
  });
}

/**
 * One of the values of an array, an enum or an object.
 *
 * @example
 * const role = emu.enumOf({ Admin: "admin", Guest: "guest" });
 * role.runOrThrow("admin"); // => role.enum.Admin
 * role.runOrThrow("Admin"); // throws expected "admin" or "guest"
 */
export function enumOf<const Values extends readonly Member[]>(values: Values): EnumDecoder<Values[number]>;
export function enumOf<const Names extends Record<keyof Names, Member>>(
  names: Names,
): EnumDecoder<Names[keyof Names], Names>;
export function enumOf(source: unknown): Typed {
  if (Array.isArray(source))
    return defineEnum(
      source.map((value) => [value, value]),
      "enumOf",
      source,
    );
  return defineEnum(isObject(source) ? membersOf(source) : [], "enumOf", source);
}

/**
 * One of the keys of an object decoder.
 *
 * @example
 * emu.keyOf(emu.object({ id: emu.integer, name: emu.string })).values; // => ["id", "name"]
 */
export function keyOf<S>(source: { readonly shape: S }): EnumDecoder<KeyName<S>> {
  const { keys } = shapedNode(source, "keyOf").parts;
  return defineEnum(
    keys.map((key) => [key, key]),
    "keyOf",
    keys,
  );
}
