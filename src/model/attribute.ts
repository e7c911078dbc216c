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

/** An attribute at run time. What needs a look at its decoder waits for first use, when every `lazy` can resolve. */
export interface Attribute {
  readonly name: string;
  readonly kind: Kind;
  readonly node: Node;
  readonly read: Access;
  readonly write: Access;
  readonly onChange: ((previous: unknown, next: unknown) => void) | undefined;
  /** Whether the decoder itself has a default or is optional. */
  readonly hasFallback: () => boolean;
  /** The decoder of the attribute's key, which may be missing exactly when the attribute may be left out. */
  readonly field: Decoder<unknown>;
  /** Decodes an object with this one key, so that issues carry the name. */
  readonly guard: () => Decoder<Values>;
}

/** Reads the settings of one kind of attribute. */
function settingsDecoder(kind: Kind) {
  const access = match("public", "protected", "private").default("public");
  const onChange = raw.check((value) => typeof value === "function" || "expected a function").optional();
  const required = match(true, false).optional();
  return strictObject({ read: access, write: access, onChange, ...(kind === "option" && { required }) });
}

export function declareAttribute(kind: Kind, name: unknown, given: unknown, settings: unknown): Attribute {
  if (typeof name !== "string" || name === "")
    throw new TypeError(`emu: the name of an ${kind} must be a non-empty string`);
  const place = `${kind} ${JSON.stringify(name)}`;
  if (Object(given)["~standard"]?.vendor !== "emu") throw new TypeError(`emu: ${place} needs a decoder`);
  const [decoder, node] = [given as Decoder<unknown>, nodeOf(given, `the decoder of ${place}`)];
  const { read, write, onChange, required } = settingsOf(settingsDecoder(kind), settings, place);

  const hasFallback = () => isOptional(node);
  const adapted = once((): Decoder<unknown> => {
    if (kind === "argument") return decoder;
    // `raw` needs its key, whatever follows it.
    if (required) return hasFallback() ? raw.pipe(decoder) : decoder;
    return hasFallback() ? decoder : decoder.optional();
  });
  return {
    name,
    kind,
    node,
    read,
    write,
    onChange: onChange as Attribute["onChange"],
    hasFallback,
    field: kind === "argument" ? decoder : lazy(adapted),
    guard: once(() => object({ [name]: adapted() })),
  };
}

/** Decodes one attribute's input. As in a function call, `undefined` means that it was left out. */
export function decodeAttribute({ name, guard }: Attribute, input: unknown) {
  return guard().run(input === undefined ? {} : { [name]: input });
}
