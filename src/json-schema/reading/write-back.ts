import { mapValues } from "../../support/values.ts";
import { mapSubschemas } from "../publish.ts";
import { type JsonSchema, MAY_BE_UNDEFINED, type SchemaWriter } from "../types.ts";
import { type Definition, definitionAt, without } from "./definitions.ts";
import { rulesOf } from "./spelling.ts";
import { forTarget } from "./targets.ts";

/** References are followed by recursion, so beyond this many in a chain the rest is written afterwards. */
const MAX_OPEN_DEFINITIONS = 100;

/** The writer looks through the references in `anyOf` and `allOf`, which can double at each level, up to this many schemas. */
const MAX_BRANCHES = 1000;

/** The first of the definitions as a part of the document that is being written, with the others that it refers to. */
export function writeBack(originals: readonly Definition[], { target, share }: SchemaWriter): JsonSchema {
  const definitions = forTarget(originals, target);
  const finished = new Map<Definition, JsonSchema>();
  const branchCounts = new Map<string | undefined, number>();
  const deferred: (() => void)[] = [];
  let open = 0;

  const countBranches = ({ $ref, anyOf = [], allOf = [], [MAY_BE_UNDEFINED]: isOpaque }: JsonSchema): number =>
    isOpaque === false
      ? 1
      : [...anyOf, ...allOf].reduce((sum, branch) => sum + countBranches(branch), branchCounts.get($ref) ?? 1);

  /** Without the note that leads to the definition. */
  const opaque = (reference: JsonSchema): JsonSchema => ({ ...without(reference), [MAY_BE_UNDEFINED]: false });

  const refer = ($ref: string): JsonSchema => {
    const definition = definitionAt(definitions, $ref);
    let written: JsonSchema | undefined;
    const isTooDeep = open >= MAX_OPEN_DEFINITIONS;
    const build = (): JsonSchema => {
      open++;
      const schema = isTooDeep ? {} : write(definition.schema);
      open--;
      if (isTooDeep) deferred.push(() => Object.assign(schema, write(definition.schema)));
      written = schema;
      return schema;
    };
    const reference = finished.get(definition) ?? share(definition, build, definition.name);
    if (written === undefined) return reference;
    if (reference.$ref) branchCounts.set(reference.$ref, countBranches(written));
    return finished.set(definition, isTooDeep ? opaque(reference) : reference).get(definition) as JsonSchema;
  };

  const write = ({ $ref, ...source }: JsonSchema): JsonSchema => {
    let schema = mapSubschemas(source, write);
    const { mapping, ...discriminator } = (schema.discriminator ?? {}) as { mapping?: Record<string, string> };
    if (mapping)
      schema.discriminator = { ...discriminator, mapping: mapValues(mapping, (one) => refer(one).$ref as string) };
    if ($ref !== undefined) {
      // Tools often get `{ type: "object", $ref }`, and look for the keys at the root.
      if (rulesOf(schema).join() === "type" && schema.type === definitionAt(definitions, $ref).schema.type)
        schema = without(schema, "type");
      if (rulesOf(schema).length === 0) return { ...refer($ref), ...schema };
      schema.allOf = [refer($ref), ...(schema.allOf ?? [])];
    }
    for (const keyword of ["anyOf", "allOf"] as const) {
      const branches = schema[keyword]?.map((one) =>
        one.$ref && countBranches(one) > MAX_BRANCHES ? opaque(one) : one,
      );
      if (branches) schema[keyword] = branches;
    }
    return schema;
  };

  const root = refer("0");
  for (const finish of deferred) finish();
  return root;
}
