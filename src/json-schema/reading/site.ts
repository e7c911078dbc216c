import { type Fields, isObject } from "../../support/values.ts";
import type { Draft } from "./drafts.ts";
import type { Keyword, Schema } from "./schema.ts";

/** One schema that is being read. */
export interface Site {
  readonly schema: Fields;
  readonly draft: Draft;
  inside(schema: unknown, step: string): Schema;
  follow(keyword: "$ref" | "$dynamicRef"): Keyword;
  refuse(keyword: string, cause: string): never;
}

/** Reads a keyword that the schema has. Gives `undefined` if it asks nothing. */
export type KeywordReader = (value: unknown, site: Site, keyword: string) => Keyword | undefined;

export function numberAt(site: Site, keyword: string): number {
  const value = site.schema[keyword];
  return Number.isFinite(value) ? (value as number) : site.refuse(keyword, "it must be a number");
}

export function countAt(site: Site, keyword: string): number {
  const count = numberAt(site, keyword);
  return Number.isInteger(count) && count >= 0 ? count : site.refuse(keyword, "it must be a whole number of 0 or more");
}

export function namesIn(value: unknown, site: Site, keyword: string): string[] {
  return Array.isArray(value) && value.every((name) => typeof name === "string")
    ? [...value]
    : site.refuse(keyword, "it must be an array of strings");
}

export function entriesAt(site: Site, keyword: string): [string, unknown][] {
  const value = site.schema[keyword] ?? {};
  return isObject(value) ? Object.entries(value) : site.refuse(keyword, "it must be an object");
}

export function schemasAt(site: Site, keyword: string): Schema[] {
  const value = site.schema[keyword];
  if (!Array.isArray(value)) return site.refuse(keyword, "it must be an array of schemas");
  return value.map((schema, index) => site.inside(schema, `${keyword}/${index}`));
}

/** JSON Schema reads a pattern as Unicode. Many in use are valid only without that, as with `\-`. */
export function expressionOf(source: unknown, site: Site, keyword: string): RegExp {
  for (const flags of typeof source === "string" ? ["u", ""] : []) {
    try {
      return new RegExp(source as string, flags);
    } catch {
      // The next try, or the refusal.
    }
  }
  return site.refuse(keyword, "it must be a regular expression");
}
