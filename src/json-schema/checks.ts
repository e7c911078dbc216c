import { type Demand, demandsOf, type Relation } from "../nodes/checks.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { isTransparent, keepsInput, nodesUnder, type Respect } from "../nodes/wrappers.ts";
import { anyOf, isUnknown, objectSchema } from "./algebra.ts";
import { intersect } from "./intersect.ts";
import { convertsOnlyText } from "./leaves.ts";
import type { JsonSchema, SchemaWriter } from "./types.ts";

/** JSON Schema has no flags, and reads a pattern as if it had `u`. */
function patternSchemas(source: string, flags: string): JsonSchema[] {
  if (/[^dgu]/.test(flags)) return [];
  try {
    new RegExp(source, "u");
    return [{ type: "string", pattern: source }];
  } catch {
    return [];
  }
}

const BOUNDS: Record<Relation, string> = {
  min: "minimum",
  max: "maximum",
  gt: "exclusiveMinimum",
  lt: "exclusiveMaximum",
};

/** One schema for each JSON type that the check applies to; none if JSON Schema cannot say it. */
function schemasOf(demand: Demand): JsonSchema[] {
  switch (demand.name) {
    case "min":
    case "max":
    case "gt":
    case "lt": {
      const { limit } = demand;
      const isJsonNumber =
        typeof limit === "number" || (typeof limit === "bigint" && Number.isSafeInteger(Number(limit)));
      return isJsonNumber ? [{ type: "number", [BOUNDS[demand.name]]: Number(limit) }] : [];
    }
    case "multipleOf":
      return typeof demand.divisor === "number" ? [{ type: "number", multipleOf: demand.divisor }] : [];
    case "minLength":
    case "maxLength": {
      const { name, count } = demand;
      if (!Number.isFinite(count) && name === "maxLength") return [];
      return [
        { type: "string", [name]: count },
        { type: "array", [name.replace("Length", "Items")]: count },
      ];
    }
    case "length":
      return [
        { type: "string", minLength: demand.count, maxLength: demand.count },
        { type: "array", minItems: demand.count, maxItems: demand.count },
      ];
    case "unique":
      return [{ type: "array", uniqueItems: true }];
    case "pattern":
      return patternSchemas(demand.source, demand.flags);
    case "format":
      return [{ type: "string", ...demand.keywords }];
    case "maxSize":
    case "mimeType":
      return [];
  }
}

/**
 * What the node's input must satisfy for its output to satisfy `output`. For `{ minimum: 1 }`, that is the same with
 * `number`, `{ properties: { a: { minimum: 1 } } }` with `fromKey("a", number)`, that or any text with `asNumber`,
 * and `{}` with `strToInt`.
 */
export function inputSchemaFor(output: JsonSchema, node: Node, respect: Respect, seen = new Set<Node>()): JsonSchema {
  if (seen.has(node)) return {};
  seen.add(node);
  if (keepsInput(node, respect)) return output;
  if (convertsOnlyText(node)) return anyOf([output, { type: "string" }]);
  if (isTransparent(node)) return inputSchemaFor(output, nodesUnder(node)[0] as Node, respect, seen);
  return node.kind === "key"
    ? objectSchema([[node.parts.key, inputSchemaFor(output, node.inner, respect, seen), false]])
    : {};
}

export function checkSchema({ inner, parts: checks }: NodeOf<"check">, { side, write }: SchemaWriter): JsonSchema {
  const schema = write(inner);
  const demands = demandsOf(checks)
    .map(schemasOf)
    .flatMap((options) => (options.length > 0 ? [anyOf(options)] : []));
  if (side === "output") return isUnknown(schema) ? schema : demands.reduce(intersect, schema);
  return demands.map((demand) => inputSchemaFor(demand, inner, "size")).reduce(intersect, schema);
}
