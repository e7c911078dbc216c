import type { Attribute } from "./attribute.ts";
import type { Kind } from "./attribute-types.ts";
import type { Signature } from "./signature.ts";

export const DEFINITION: unique symbol = /* @__PURE__ */ Symbol("definition");

/** What each of the builder's methods is called, or `null` for one that was removed. */
export type MethodNames = Readonly<Record<Kind, string | null>>;

/** What `build` puts on a class, for it and its subclasses. */
export interface Definition {
  /** Those of the parent included, in declared order. */
  readonly attributes: readonly Attribute[];
  readonly signature: () => Signature;
}

/** A model class at run time. */
export interface Class {
  new (...args: unknown[]): object;
  readonly [DEFINITION]: Definition;
}
