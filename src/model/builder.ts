import { nonEmpty } from "../checks/lengths.ts";
import { strictObject } from "../decoders/objects.ts";
import { string } from "../decoders/primitives.ts";
import { type Attribute, declareAttribute } from "./attribute.ts";
import type { Kind } from "./attribute-types.ts";
import type { ModelBuilder } from "./builder-types.ts";
import { buildClass } from "./classes.ts";
import { type Class, DEFINITION, type MethodNames } from "./definition.ts";
import { Instance } from "./instance.ts";
import { settingsOf } from "./support.ts";

const KINDS: readonly Kind[] = ["argument", "option"];

/** A subclass may declare an inherited attribute again, once and as the same kind. */
function requireFreeName(
  { name, kind }: Attribute,
  added: readonly Attribute[],
  parent: Class | undefined,
  inherited: Attribute | undefined,
): void {
  const quoted = JSON.stringify(name);
  if (added.some((other) => other.name === name) || (inherited && inherited.kind !== kind)) {
    throw new TypeError(`emu: the attribute ${quoted} is declared twice`);
  }
  // `await` reads `then` of every value.
  if (name === "then" || (!inherited && name in (parent ?? Instance).prototype)) {
    throw new TypeError(`emu: ${quoted} is reserved, and cannot name an attribute`);
  }
}

/** Each method returns a new builder, so one builder can start several models. */
function createBuilder(names: MethodNames, added: readonly Attribute[], parent: Class | undefined): object {
  const declarer = (kind: Kind) => (name: unknown, decoder: unknown, settings?: unknown) => {
    const inherited = parent?.[DEFINITION].attributes.find((other) => other.name === name);
    const attribute = declareAttribute(kind, name, decoder, settings, inherited);
    requireFreeName(attribute, added, parent, inherited);
    return createBuilder(names, [...added, attribute], parent);
  };
  return {
    ...Object.fromEntries(KINDS.filter((kind) => names[kind] !== null).map((kind) => [names[kind], declarer(kind)])),
    build: () => buildClass(added, parent, (subclassed) => createBuilder(names, [], subclassed)),
  };
}

function methodNamesOf(given: unknown): MethodNames {
  const name = string.check(nonEmpty(), (text) => (text !== "build" && text !== "then") || "is reserved").nullable();
  const names = strictObject({ argument: name.default("argument"), option: name.default("option") }).rule(
    ["argument", "option"],
    ({ argument, option }) => argument === null || argument !== option || "must differ from argument",
  );
  return settingsOf(names, given, "model");
}

/**
 * Starts a class whose attributes guard themselves: each is decoded on construction and on every
 * assignment. `names` renames the builder's methods, and `null` removes one.
 *
 * @example
 * import { model } from "emu-decode/model";
 *
 * class Server extends model().argument("host", emu.string).option("port", emu.integer.default(80)).build() {}
 * const server = new Server("localhost");
 * server.port; // => 80
 * server.port = 1.5; // throws Error at .port: expected an integer
 *
 * const Flags = model({ argument: null, option: "flag" }).flag("debug", emu.boolean).build();
 * new Flags({ debug: true }).debug; // => true
 */
export function model<
  const Argument extends string | null = "argument",
  const Option extends string | null = "option",
>(names?: {
  readonly argument?: Argument;
  readonly option?: Option;
}): ModelBuilder<[], { argument: NoInfer<Argument>; option: NoInfer<Option> }>;
export function model(names?: unknown): unknown {
  return createBuilder(methodNamesOf(names), [], undefined);
}
