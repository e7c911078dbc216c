import type * as emu from "emu-decode";
import { afterEach, vi } from "vitest";
import { compiler, installCompiler } from "../../src/compile/hook.ts";
import { build, type Call } from "../support/arbitrary.ts";
import { isRecord } from "../support/arbitrary-values.ts";

/** How many runs come before compiling; `undefined` is the interpreter alone. */
export type Engine = number | undefined;

export function chooseEngine(runs: Engine): void {
  installCompiler(runs === undefined ? undefined : compiler, runs ?? 0);
}

afterEach(() => {
  chooseEngine(undefined);
  vi.unstubAllGlobals();
});

/** From now until the test ends, the text of every generated function is added to the returned list. */
export function watchGeneratedCode(): string[] {
  const texts: string[] = [];
  const construct = (target: FunctionConstructor, args: string[]) => {
    texts.push(args.join("\n"));
    return new target(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return texts;
}

/**
 * A value as plain data that also tells key order, prototypes and identity: an object that was met
 * before, in the input or elsewhere, appears as its number.
 */
function portrait(value: unknown, met: Map<unknown, number>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (met.has(value)) return { same: met.get(value) };
  met.set(value, met.size);
  if (value instanceof Map) return { map: [...value].map((entry) => portrait(entry, met)) };
  if (!Array.isArray(value) && !isRecord(value)) return { opaque: String(value) };
  const entries = Reflect.ownKeys(value).map((key) => [key, portrait(Reflect.get(value, key), met)]);
  return { isArray: Array.isArray(value), isBare: Object.getPrototypeOf(value) === null, entries };
}

/** A default may lead back to its own decoder. The stack then runs out, at a depth that differs from engine to engine. */
function isEndless(result): boolean {
  const { issues = [] } = result?.later ?? result ?? {};
  return issues.some((issue) => (issue.code === "too_deep" ? issue.max : issue.path.length) > 50);
}

export type Entry = (decoder: emu.Decoder<unknown>, input: unknown) => unknown;

/** All that a caller can see when a new decoder is run on each input in turn. */
export async function observe(
  engine: Engine,
  source: string,
  inputs: readonly unknown[],
  entry: Entry = (decoder, input) => decoder.run(input),
): Promise<unknown[]> {
  chooseEngine(engine);
  const calls: Call[] = [];
  const decoder = build({ source }, calls);
  const seen: unknown[] = [];
  for (const input of inputs) {
    const met = new Map<unknown, number>();
    const before = portrait(input, met);
    let result: unknown;
    try {
      const answer = entry(decoder, input);
      result = answer instanceof Promise ? { later: await answer } : answer;
    } catch (error) {
      result = { thrown: String(error) };
    }
    const made = calls.splice(0);
    seen.push(isEndless(result) ? "endless" : { before, result: portrait(result, met), calls: portrait(made, met) });
  }
  return seen;
}
