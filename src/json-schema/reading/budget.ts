import type { Fields } from "../../support/values.ts";
import { isReference } from "../../support/values.ts";

/** In values, as an `enum` has them. A schema weighs about as much as twenty. */
const MAX_REPEATED = 2_000_000;
const SCHEMA = 20;

/**
 * Bounds the work that a document asks for beyond its own size. Dynamic anchors have one schema read many times, and
 * YAML's aliases can make a constant of a billion values from thirty lines. What is read once is free.
 */
export class Budget {
  readonly #seen = new Set<unknown>();
  #left = MAX_REPEATED;

  /** Whether a schema may be read, for the first time or again. */
  allows(source: Fields): boolean {
    if (this.#isRepeated(source)) {
      this.#left -= SCHEMA;
      for (const value of Object.values(source)) if (isReference(value)) this.#left -= Object.keys(value).length;
    }
    this.#spendOn(source.enum);
    this.#spendOn(source.const);
    this.#spendOn(source.required);
    this.#spendOn(source.dependentRequired);
    return this.#left >= 0;
  }

  #spendOn(value: unknown): void {
    if (!isReference(value) || this.#left < 0) return;
    const items = Object.values(value);
    if (this.#isRepeated(value)) this.#left -= 1 + items.length;
    for (const item of items) this.#spendOn(item);
  }

  #isRepeated(value: unknown): boolean {
    return this.#seen.size === this.#seen.add(value).size;
  }
}
