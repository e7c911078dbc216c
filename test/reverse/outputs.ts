import { isDeepStrictEqual } from "node:util";
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect } from "vitest";
import { build, cases } from "../support/arbitrary.ts";
import { isRecord } from "../support/arbitrary-values.ts";

export const SETTINGS = { seed: Number(process.env.EMU_SEED ?? 1), numRuns: Number(process.env.EMU_RUNS ?? 1200) };

export const withWaysBack = (source) =>
  source
    .replaceAll("map(spy((value) => [value]))", "map((value) => [value], ([value]) => value)")
    .replaceAll("map(spy((value) => value))", "map((value) => value, (value) => value)");

/** A key with `undefined` is as good as none, and a prototype is no part of the value. */
function content(value) {
  if (Array.isArray(value)) return Array.from(value, content);
  if (value instanceof Map) return new Map([...value].map(content));
  if (value instanceof Set) return new Set([...value].map(content));
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).filter(([, member]) => member !== undefined);
  return Object.fromEntries(entries.map(content));
}

export function expectValue(result, value) {
  if (!result.ok || !isDeepStrictEqual(content(result.value), content(value)))
    expect(result).toStrictEqual({ ok: true, value });
}

/** Calls `visit` with decoders that have a way back, and each of their outputs. It says whether that came back. */
export function shareThatComesBack(visit, wrap = (source) => source, wrapInput = (input) => input) {
  const verdicts = [];
  const property = fc.property(cases({ depth: 2 }), ({ recipe, inputs }) => {
    const decoder = build({ source: wrap(withWaysBack(recipe.source)) });
    try {
      emu.reverse(decoder);
    } catch (error) {
      return void expect(error.message).toMatch(/ has no way back; /);
    }
    for (const result of inputs.map((input) => decoder.run(wrapInput(input)))) {
      if (!result.ok) continue;
      verdicts.push(visit(decoder, result.value));
    }
  });
  fc.assert(property, { ...SETTINGS, includeErrorInReport: true });
  expect(verdicts.length).toBeGreaterThan(SETTINGS.numRuns);
  return verdicts.filter(Boolean).length / verdicts.length;
}
