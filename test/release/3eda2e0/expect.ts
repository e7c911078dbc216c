import { deepStrictEqual } from "node:assert";
import type { Decoder, Issue, Options, Typed } from "emu-decode";

export type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;

/** Compiles only if the two types are exactly these. */
export function sides<D extends Typed>(_decoder: D) {
  return <Output, Input>(_areExact: Same<D["~output"], Output> & Same<D["~input"], Input>) => {};
}

export function gives<Output>(decoder: Decoder<Output>, input: unknown, output: NoInfer<Output>): void {
  deepStrictEqual(decoder.runOrThrow(input), output);
}

export function issuesOf(decoder: Decoder<unknown>, input: unknown, options?: Options): Issue[] {
  const result = decoder.run(input, options);
  return result.ok ? [] : result.issues;
}

/** An issue may gain fields, so only the named ones are compared. */
export function refuses(decoder: Decoder<unknown>, input: unknown, ...expected: Partial<Issue>[]): void {
  const named = issuesOf(decoder, input).map((issue, index) =>
    Object.fromEntries(Object.entries(issue).filter(([field]) => field in (expected[index] ?? issue))),
  );
  deepStrictEqual(named, expected);
}
