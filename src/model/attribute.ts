import { array } from "../decoders/arrays.ts";
import { match } from "../decoders/constants.ts";
import { lazy } from "../decoders/lazy.ts";
import { object, strictObject } from "../decoders/objects.ts";
import { raw } from "../decoders/primitives.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import type { Access, Kind } from "./attribute-types.ts";
import { once, settingsOf } from "./support.ts";

export type Values = Record<string, unknown>;

type OnChange = (previous: unknown, next: unknown) => void;

/** An attribute at run time. What needs a look at its decoder waits for first use, when every `lazy` can resolve. */
export interface Attribute {
  readonly name: string;
  readonly kind: Kind;
  readonly node: Node;
  readonly read: Access;
  readonly write: Access;
  /** Those of the parent class come first. */
  readonly onChange: readonly OnChange[];
  /** Makes the value of an attribute that is left out, from those declared before it. */
  readonly computeDefault: ((earlier: Values) => unknown) | undefined;
  /** Whether it has a default, or its decoder is optional. */
  readonly hasFallback: () => boolean;
  /** The decoder of the attribute's key, which may be missing exactly when the attribute may be left out. */
  readonly field: Decoder<unknown>;
  /** Decodes an object with this one key, so that issues carry the name. */
  readonly guard: () => Decoder<Values>;
}

/** Reads the settings of one kind of attribute. One that is declared again keeps its visibility, unless it names another. */
function settingsDecoder(kind: Kind, inherited: Attribute | undefined) {
  const access = match("public", "protected", "private");
  const callback = raw.check((value) => typeof value === "function" || "expected a function");
  return strictObject({
    read: access.default(inherited?.read ?? "public"),
    write: access.default(inherited?.write ?? "public"),
    onChange: raw
      .default([])
      .map((given) => [given].flat())
      .pipe(array(callback)),
    default: callback.optional(),
    ...(kind === "option" && { required: match(true, false).optional() }),
  });
}

export function declareAttribute(
  kind: Kind,
  name: unknown,
  given: unknown,
  settings: unknown,
  inherited: Attribute | undefined,
): Attribute {
  if (typeof name !== "string" || name === "")
    throw new TypeError(`emu: the name of an ${kind} must be a non-empty string`);
  const place = `${kind} ${JSON.stringify(name)}`;
  if (Object(given)["~standard"]?.vendor !== "emu") throw new TypeError(`emu: ${place} needs a decoder`);
  const [decoder, node] = [given as Decoder<unknown>, nodeOf(given, `the decoder of ${place}`)];
  const {
    read,
    write,
    onChange,
    required,
    default: compute,
  } = settingsOf(settingsDecoder(kind, inherited), settings, place);
  if (required && compute) throw new TypeError(`emu: ${place} cannot be required and have a default`);

  const adapted = once((): Decoder<unknown> => {
    if (compute) return decoder.optional();
    if (kind === "argument") return decoder;
    // `raw` needs its key, whatever follows it.
    if (required) return isOptional(node) ? raw.pipe(decoder) : decoder;
    return isOptional(node) ? decoder : decoder.optional();
  });
  return {
    name,
    kind,
    node,
    read,
    write,
    onChange: [...(inherited?.onChange ?? []), ...(onChange as OnChange[])],
    computeDefault: compute as Attribute["computeDefault"],
    hasFallback: () => compute !== undefined || isOptional(node),
    field: kind === "argument" ? adapted() : lazy(adapted),
    guard: once(() => object({ [name]: adapted() })),
  };
}

/** Decodes one attribute's input. As in a function call, `undefined` means that it was left out. */
export function decodeAttribute({ name, guard }: Attribute, input: unknown) {
  return guard().run(input === undefined ? {} : { [name]: input });
}

/** The decoded value, or the computed default in place of `undefined`. `values` has those of the earlier attributes. */
export function withDefault(
  attribute: Attribute,
  decoded: unknown,
  all: readonly Attribute[],
  values: Values,
): unknown {
  const { computeDefault } = attribute;
  if (decoded !== undefined || computeDefault === undefined) return decoded;
  const position = all.findIndex(({ name }) => name === attribute.name);
  return computeDefault(Object.fromEntries(all.slice(0, position).map(({ name }) => [name, values[name]])));
}
