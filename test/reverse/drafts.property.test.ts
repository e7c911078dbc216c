import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { group } from "../params/arbitrary-forms.ts";
import { Dice, damaged } from "../support/arbitrary-values.ts";
import { nested } from "../support/work.ts";
import { expectValue, SETTINGS, shareThatComesBack } from "./outputs.ts";

const underKey = [(source) => `emu.object({ a: ${source} })`, (a) => ({ a })];

function isWritten(decoder, value, options) {
  try {
    return Boolean(emu.toParams(decoder, value, options));
  } catch {
    return false;
  }
}

test.each([false, true])("what the strict writer takes comes back from a draft, omitDefaults: %s", (omitDefaults) => {
  const share = shareThatComesBack(
    (decoder, value) => {
      if (!isWritten(decoder, value, { omitDefaults })) return false;
      expectValue(emu.params(decoder).run(emu.toParams(decoder, value, { omitDefaults, draft: true })), value);
      return true;
    },
    ...underKey,
  );
  expect(share).toBeGreaterThan(0.4);
});

test("whatever a form gave comes back from a draft, and from a link that changes one key", () => {
  let written = 0;
  for (let seed = 1; seed <= SETTINGS.numRuns; seed++) {
    const dice = new Dice(seed);
    const form = group(dice, 3);
    const decoder = emu.params(form.decoder);
    const [base, other] = [0, 1].map(() => new URLSearchParams(form.fill("", dice).entries));
    const [value, { a }] = [decoder.runOrThrow(base), decoder.runOrThrow(other)];
    if (!isWritten(decoder, value)) continue;
    written++;
    expectValue(decoder.run(emu.toFormData(decoder, value, { draft: true })), value);
    expectValue(decoder.run(emu.toParams(decoder, { a }, { draft: true, base })), { ...value, a });
  }
  expect(written).toBeGreaterThan(SETTINGS.numRuns / 2);
});

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const circle = { type: [] };
circle.type.push(circle);
Object.assign(circle, { a: circle, b: circle, c: circle.type });
const HOSTILE = [
  revoked.proxy,
  circle,
  circle.type,
  nested(20_000, "x", (a) => ({ a })),
  nested(20_000, "x", (item) => [item]),
  Object.create(File.prototype),
  Object.create(Date.prototype),
  Object.create(null),
  Symbol(),
  () => {},
];

test("no value makes a draft throw", () => {
  const dice = new Dice(SETTINGS.seed);
  const share = shareThatComesBack(
    (decoder, value) => {
      const hostile = dice.pick(HOSTILE);
      const others = [
        damaged(value, dice),
        damaged(damaged(value, dice), dice),
        hostile,
        { a: hostile },
        { a: [hostile] },
      ];
      const other = dice.pick(others);
      const query = emu.toParams(decoder, other, { draft: true, omitDefaults: dice.below(2) === 0, base: "kept=1" });
      return query.has("kept") && emu.toFormData(decoder, other, { draft: true }) instanceof FormData;
    },
    ...underKey,
  );
  expect(share).toBe(1);
});
