import { tryBranch } from "../../engine/memo.ts";
import type { Run } from "../../engine/run.ts";
import type { Failure } from "../../issues/failure.ts";
import { join, nest } from "../../issues/failure.ts";
import { FAILED } from "../../nodes/failed.ts";
import type { Node } from "../../nodes/node.ts";
import type { Fields, Key } from "../../support/values.ts";
import { isObject } from "../../support/values.ts";

/** The keys or indexes of an input that a schema has evaluated, for `unevaluatedProperties` and `unevaluatedItems`. */
export type EvaluatedKeys = Set<Key>;

/** What a keyword does with an input. It gives the failure so far, with its own added. */
export type Assertion = (
  input: unknown,
  run: Run,
  evaluated: EvaluatedKeys,
  failure: Failure | undefined,
) => Failure | undefined;

/** One schema that is being read. */
export interface Site {
  readonly schema: Fields;
  /** The node for a schema inside. Its output is its `EvaluatedKeys`. */
  inside(schema: unknown, step: string): Node;
  follow(keyword: "$ref" | "$dynamicRef"): Node;
  refuse(keyword: string, cause: string): never;
}

/** Reads a keyword that the schema has. Gives `undefined` if it asks nothing. */
export type KeywordReader = (value: unknown, site: Site, keyword: string) => Assertion | undefined;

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

export function schemasAt(site: Site, keyword: string): Node[] {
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

export function isFull(failure: Failure | undefined, run: Run): boolean {
  return failure !== undefined && failure.count >= run.limit;
}

/** Validates the member of a container under `key`. */
export function validateMember(
  node: Node,
  item: unknown,
  key: Key,
  run: Run,
  evaluated: EvaluatedKeys,
  failure: Failure | undefined,
): Failure | undefined {
  evaluated.add(key);
  return node.decode(node, item, run) === FAILED
    ? nest(failure, undefined, nest(undefined, key, run.failure))
    : failure;
}

/** Validates the same input by another schema, and gives that one's failure. */
export function validateSame(node: Node, input: unknown, run: Run, evaluated: EvaluatedKeys): Failure | undefined {
  const output = node.decode(node, input, run);
  if (output === FAILED) return run.failure;
  for (const key of output as EvaluatedKeys) evaluated.add(key);
  return undefined;
}

/** As `validateSame`, where more schemas follow on that input. They may lead to the same references, which are then remembered. */
export function validateOneOfSeveral(
  node: Node,
  input: unknown,
  run: Run,
  evaluated: EvaluatedKeys,
): Failure | undefined {
  return tryBranch(
    node,
    input,
    run,
    () => validateSame(node, input, run, evaluated),
    () => false,
  ) as Failure | undefined;
}

export function added(failure: Failure | undefined, next: Failure | undefined): Failure | undefined {
  return next ? join(failure, next) : failure;
}
