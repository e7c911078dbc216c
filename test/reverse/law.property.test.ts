// The law of docs/both-ways.md: what is written reads back as the value, or is refused with its cause.
import { isDeepStrictEqual } from "node:util";
import * as emu from "emu-decode";
import fc from "fast-check";
import { expect, test } from "vitest";
import { group } from "../params/arbitrary-forms.ts";
import { build, cases } from "../support/arbitrary.ts";
import { Dice, damaged, isRecord } from "../support/arbitrary-values.ts";
import { causesIn } from "./causes.ts";

const SETTINGS = { seed: Number(process.env.EMU_SEED ?? 1), numRuns: Number(process.env.EMU_RUNS ?? 1200) };

const withWaysBack = (source) =>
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

function expectValue(result, value) {
  if (!result.ok || !isDeepStrictEqual(content(result.value), content(value)))
    expect(result).toStrictEqual({ ok: true, value });
}

/** Calls `visit` with decoders that have a way back, and each of their outputs. It says whether that came back. */
function shareThatComesBack(visit, wrap = (source) => source, wrapInput = (input) => input) {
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

test("an output comes back through reverse, and few are refused", () => {
  const share = shareThatComesBack((decoder, value) => {
    const written = emu.reverse(decoder).run(value);
    if (written.ok) expectValue(decoder.run(written.value), value);
    return written.ok;
  });
  expect(share).toBeGreaterThan(0.97);
});

test("any other value gets a verdict, and no exception", () => {
  const dice = new Dice(SETTINGS.seed);
  const share = shareThatComesBack((decoder, value) => {
    const [back, other] = [emu.reverse(decoder), damaged(value, dice)];
    return back.run(other).ok || back.run(other).issues.length > 0;
  });
  expect(share).toBe(1);
});

/** A refusal needs a cause that the docs name: the value has no way back, or no form can carry its input. */
function expectCause(decoder, value) {
  const input = emu.reverse(decoder).run(value);
  if (input.ok) expect(causesIn(input.value)).not.toEqual([]);
}

test.each([
  ["toParams", (decoder, value) => `${emu.toParams(decoder, value)}`],
  ["toParams without defaults", (decoder, value) => emu.toParams(decoder, value, { omitDefaults: true })],
  ["toFormData", emu.toFormData],
])("an output comes back through %s, or is refused for a documented cause", (_name, write) => {
  const visit = (decoder, value) => {
    let form: unknown;
    try {
      form = write(decoder, value);
    } catch (error) {
      expect(error).toBeInstanceOf(emu.DecodeError);
      expectCause(decoder, value);
      return false;
    }
    expectValue(emu.params(decoder).run(form), value);
    return true;
  };
  const share = shareThatComesBack(
    visit,
    (source) => `emu.object({ a: ${source} })`,
    (a) => ({ a }),
  );
  expect(share).toBeGreaterThan(0.4);
});

test("whatever a form gave can be written as a form again", () => {
  let written = 0;
  for (let seed = 1; seed <= SETTINGS.numRuns; seed++) {
    const dice = new Dice(seed);
    const form = group(dice, 3);
    const decoder = emu.params(form.decoder);
    const value = decoder.runOrThrow(new URLSearchParams(form.fill("", dice).entries));
    try {
      emu.reverse(form.decoder);
    } catch (error) {
      expect(error.message).toMatch(/mapN/);
      continue;
    }
    written++;
    expectValue(decoder.run(emu.toParams(decoder, value)), value);
    expectValue(decoder.run(emu.toFormData(decoder, value, { omitDefaults: true })), value);
  }
  expect(written).toBeGreaterThan(SETTINGS.numRuns / 2);
});
