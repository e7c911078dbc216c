import type { Fields } from "../../support/values.ts";
import { isReference } from "../../support/values.ts";
import { refuseKeyword } from "./drafts.ts";

/** In values, as an `enum` has them. The weights below are in that unit, and go by the memory that each takes. */
const MAX_REPEATED = 2_000_000;
const SCHEMA = 20;
const MEMBER = 8;

const HOLDS_VALUES = new Set(["enum", "const"]);
const HOLDS_LIST = new Set(["allOf", "anyOf", "oneOf", "items", "prefixItems", "required", "type"]);
const HOLDS_BY_NAME = new Set([
  "properties",
  "patternProperties",
  "dependencies",
  "dependentSchemas",
  "dependentRequired",
  "$defs",
  "definitions",
]);

/**
 * Bounds the work that a document asks for beyond its own size. Dynamic anchors have one schema read many times, and
 * YAML's aliases can make a constant of a billion values from thirty lines. What is read once is free.
 */
export class Budget {
  readonly #seen = new Set<unknown>();
  #left = MAX_REPEATED;

  /** Before a schema is read, for the first time or again. */
  spend(source: Fields, place: string): void {
    if (this.#isRepeated(source)) this.#left -= SCHEMA;
    for (const keyword of Object.keys(source)) {
      const value = source[keyword];
      if (!isReference(value)) continue;
      if (HOLDS_VALUES.has(keyword)) this.#spendOn(value, 1, isReference);
      else if (Array.isArray(value) ? HOLDS_LIST.has(keyword) : HOLDS_BY_NAME.has(keyword))
        this.#spendOn(value, MEMBER, Array.isArray);
    }
    if (this.#left < 0) refuseKeyword("the schema", place, "its parts are repeated too often");
  }

  /** Whether so many entries of a table may be copied. */
  allowsCopies(count: number): boolean {
    this.#left -= count;
    return this.#left >= 0;
  }

  #spendOn(container: object, weight: number, goesInto: (item: unknown) => boolean): void {
    if (this.#left < 0) return;
    const items = Object.values(container);
    if (this.#isRepeated(container)) this.#left -= weight * (1 + items.length);
    for (const item of items) if (goesInto(item)) this.#spendOn(item, weight, goesInto);
  }

  #isRepeated(value: unknown): boolean {
    return this.#seen.size === this.#seen.add(value).size;
  }
}
