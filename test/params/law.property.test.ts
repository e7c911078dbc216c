// The law of docs/forms.md: a value that is not blank is in the output under its own name and row, or has an issue.
import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { Dice } from "../support/arbitrary-values.ts";
import { issuesOf } from "../support/results.ts";
import { CAUGHT, group } from "./arbitrary-forms.ts";
import { toFormData } from "./carriers.ts";

function carriers(entries) {
  const search = new URLSearchParams(entries);
  const record = (gather) => Object.fromEntries([...search.keys()].map((name) => [name, gather(search.getAll(name))]));
  return [
    `${search}`,
    search,
    toFormData(entries),
    record((all) => (all.length > 1 ? all : all[0])),
    record((all) => all),
  ];
}

function* forms() {
  for (let seed = 1; seed <= Number(process.env.EMU_RUNS ?? 400); seed++) {
    const dice = new Dice(seed);
    const form = group(dice, 3);
    yield { dice, decoder: emu.params(form.decoder), ...form.fill("", dice) };
  }
}

test("every value arrives in its own place", () => {
  for (const { decoder, entries, output } of forms()) {
    const marked = entries.map(([name, value]) => [name === entries[0][0] ? `\ufeff${name}` : name, value]);
    for (const input of [...carriers(entries), ...carriers(marked)])
      expect(decoder.run(input), JSON.stringify(entries)).toEqual({ ok: true, value: output });
  }
});

test("a bad value is never replaced by a default, and its issue leads to it", () => {
  let spoiled = 0;
  for (const { dice, decoder, entries } of forms()) {
    const target = dice.pick(entries);
    // A checkbox's earlier values are the one exception.
    if (target[1] === "0") continue;
    // Where one branch of a union fails, the other may pass.
    if (/first|second/.test(target[0])) continue;
    spoiled++;
    for (const input of carriers(entries.map((entry) => (entry === target ? [entry[0], "bad"] : entry)))) {
      if (/\bon\]?$/.test(target[0])) {
        expect(JSON.stringify(decoder.runOrThrow(input)), JSON.stringify(entries)).toContain(CAUGHT);
        continue;
      }
      expect(emu.explain(issuesOf(decoder, input), input), JSON.stringify(entries)).toMatch(
        /^Error .*\n {2}value: .*"bad"\]?$/,
      );
    }
  }
  expect(spoiled).toBeGreaterThan(250);
});
