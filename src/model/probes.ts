import { type Decoder, lazy, object } from "../api.ts";

interface Schema {
  readonly type?: string;
  readonly description?: string;
  readonly anyOf?: readonly Schema[];
  readonly $ref?: string;
  readonly $defs?: Readonly<Record<string, Schema>>;
}

export function isDecoder(value: unknown): value is Decoder<unknown> {
  return (value as Partial<Decoder<unknown>> | undefined)?.["~standard"]?.vendor === "emu";
}

/**
 * Whether a key with this decoder may be missing. If it may, the run stops at the depth limit, just
 * short of the decoder, so that no default is computed and no check is called.
 */
export function acceptsMissing(decoder: Decoder<unknown>): boolean {
  const result = object({ key: lazy(() => decoder) }).run({}, { maxDepth: 0, compile: false });
  return result.ok || result.issues[0]?.code !== "missing";
}

/** Looks through `nullable`, which puts the described schema one level down. */
function describedIn(root: Schema): string | undefined {
  const seen = new Set<Schema>();
  let schema: Schema | undefined = root;
  while (schema !== undefined && schema.description === undefined && !seen.has(schema)) {
    seen.add(schema);
    const others: Schema[] = schema.anyOf?.filter(({ type }) => type !== "null") ?? [];
    const defined: Schema | undefined = root.$defs?.[schema.$ref?.replace("#/$defs/", "") ?? ""];
    schema = others.length === 1 ? others[0] : defined;
  }
  return schema?.description;
}

/** The input schema drops what JSON cannot hold, such as an instance, and the output schema what is mapped. */
export function descriptionOf(decoder: Decoder<unknown>): string | undefined {
  const { input, output } = decoder["~standard"].jsonSchema;
  const options = { target: "draft-2020-12" };
  return describedIn(input(options)) ?? describedIn(output(options));
}
