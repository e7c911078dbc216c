// The law of docs/both-ways.md: what is written reads back as the value, or is refused with its cause.
import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { group } from "../params/arbitrary-forms.ts";
import { Dice, damaged } from "../support/arbitrary-values.ts";
import { causesIn } from "./causes.ts";
import { expectValue, SETTINGS, shareThatComesBack } from "./outputs.ts";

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
