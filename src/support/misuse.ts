import { withArticle } from "./text.ts";
import { typeName } from "./values.ts";

/** Reports a mistake in the program, as opposed to one in the input. */
export function misuse(place: string, wanted: string, got: unknown): never {
  throw new TypeError(`emu: ${place} must be ${wanted}, got ${withArticle(typeName(got))}`);
}

export function otherVersion(place: string): never {
  throw new TypeError(`emu: ${place} is from another version of emu-decode; install only one`);
}

export function requireCallback<T>(value: T, place: string): T {
  return typeof value === "function" ? value : misuse(place, "a function", value);
}

export function requireString(value: unknown, place: string): string {
  return typeof value === "string" ? value : misuse(place, "a string", value);
}

export function requireBoolean(value: unknown, place: string): boolean {
  return typeof value === "boolean" ? value : misuse(place, "a boolean", value);
}

export function requireCount(value: unknown, place: string): number {
  const isCount = typeof value === "number" && value >= 0 && Math.floor(value) === value;
  return isCount ? value : misuse(place, "a whole number of 0 or more", value);
}

/** A promise is truthy, so letting one through would pass every value. */
export function refusePromise(value: unknown, place: string, remedy = "use checkAsync"): void {
  if (typeof (value as PromiseLike<unknown> | undefined)?.then !== "function") return;
  // Nobody will await it, and its rejection must not take the process down.
  (value as PromiseLike<unknown>).then(undefined, () => {});
  throw new TypeError(`emu: ${place} returned a promise; ${remedy}`);
}
