import type { Fields } from "../../support/values.ts";
import { printedUri } from "./addresses.ts";
import { openApiVersionOf } from "./meta-schemas.ts";
import type { Target } from "./resources.ts";

/** Where an OpenAPI or Swagger document keeps schemas. An extension may hold anything. */
const HOLDS_SCHEMAS = /#\/(components\/schemas|definitions|\$defs)\/.|\/(schema|itemSchema)(\/|$)|#\/x-/;

/** `{ ...document, $ref: "#/components/schemas/Pet" }` is a schema all the same. */
const MAKES_A_SCHEMA = ["$ref", "type", "properties", "items", "allOf", "anyOf", "oneOf"];

/** The rest of an OpenAPI document has no keywords, so as a schema it would accept everything. */
export function requireSchema({ schema, resource, place }: Target): void {
  if (openApiVersionOf(resource.root) === undefined) return;
  const isWhole = schema === resource.root;
  if (isWhole ? MAKES_A_SCHEMA.some((keyword) => keyword in (schema as Fields)) : HOLDS_SCHEMAS.test(place)) return;
  const given = isWhole ? "a whole OpenAPI document" : `${printedUri(place)} of an OpenAPI document`;
  throw new TypeError(
    `emu: fromJsonSchema was given ${given}, which is no schema; point to one with the option at, as in { at: "#/components/schemas/Pet" }`,
  );
}
