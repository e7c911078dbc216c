import type { Failure } from "../issues/failure.ts";

export type Relation = "min" | "max" | "gt" | "lt";

/** What a built-in check asks for, as data. */
export type Demand =
  | { readonly name: Relation; readonly limit: number | bigint | Date }
  | { readonly name: "multipleOf"; readonly divisor: number | bigint }
  | { readonly name: "minLength" | "maxLength" | "length"; readonly count: number }
  | { readonly name: "pattern"; readonly source: string; readonly flags: string }
  /** A format brings its JSON Schema keywords along, so that they leave a bundle with it. */
  | { readonly name: "format"; readonly keywords: Readonly<Record<string, unknown>> }
  | { readonly name: "unique" }
  | { readonly name: "maxSize"; readonly bytes: number }
  | { readonly name: "mimeType"; readonly types: readonly string[] };

/** What stands behind the public `Check` type. */
export interface BuiltInCheck {
  readonly demand: Demand;
  /** Never throws, whatever the value. */
  readonly test: (value: unknown) => boolean;
  readonly fault: (value: unknown) => Failure;
}

/** A callback. One of emu's own may say what it asks for. */
export type Predicate = ((value: unknown, input: unknown) => unknown) & { readonly demand?: Demand };

export type AnyCheck = BuiltInCheck | Predicate;

export function isBuiltIn(check: AnyCheck): check is BuiltInCheck {
  return typeof check !== "function";
}

export function demandsOf(checks: readonly AnyCheck[]): Demand[] {
  return checks.flatMap(({ demand }) => demand ?? []);
}
