// The law of docs/forms.md, on pages as a browser would send them.
import * as emu from "emu-decode";
import { form, initialState } from "emu-decode/form";
import { expect, test } from "vitest";
import { Dice, isRecord } from "../support/arbitrary-values.ts";
import { group } from "./arbitrary-pages.ts";
import { asJson, sent } from "./browser.ts";

const RUNS = Number(process.env.EMU_RUNS ?? 600);

/** Calls `visit` with a form, its page, and the controls as a visitor has filled them in. */
async function forEachVisit(visit) {
  for (let seed = 1; seed <= RUNS; seed++) {
    const dice = new Dice(seed);
    const page = group(dice, 1 + (seed % 4));
    const whole = form(page.decoder);
    await visit(whole, page, page.draw(whole.view(), dice), `seed ${seed}`, dice);
  }
}

const withoutFiles = (controls) => controls.map(({ files: _files, ...control }) => control);
const outcomeOf = ({ ok, value, issues, state }) => ({ ok, value, issues, errors: state.errors });

test("every issue shows at a field that the page draws", async () => {
  let issues = 0;
  await forEachVisit(async (whole, page, controls, seed) => {
    const result = await whole.submit(sent(controls));
    const root = whole.view(asJson(result.state));
    const shown = new Set(page.names(root));
    expect(
      root.summary().map(({ message }) => message),
      seed,
    ).toEqual((result.issues ?? []).map(({ message }) => message));
    expect(
      root.summary().filter(({ name }) => !shown.has(name)),
      seed,
    ).toEqual([]);
    issues += root.summary().length;
  });
  expect(issues).toBeGreaterThan(RUNS / 2);
});

test("a state that is drawn and sent again untouched gives the same result", async () => {
  let passed = 0;
  await forEachVisit(async (whole, page, controls, seed) => {
    const first = await whole.submit(sent(withoutFiles(controls)));
    const again = await whole.submit(sent(page.draw(whole.view(asJson(first.state)))));
    expect(outcomeOf(again), seed).toEqual(outcomeOf(first));
    passed += Number(first.ok);
  });
  expect(passed).toBeGreaterThan(RUNS / 4);
});

/** No page can tell an optional group with nothing ticked from none. */
function filledIn(value) {
  if (Array.isArray(value)) return value.map(filledIn);
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, part]) => [key, filledIn(part)]);
  return Object.fromEntries(
    entries.filter(([, part]) => !["false", "null", "[]", "{}"].includes(JSON.stringify(part))),
  );
}

test("a value that is stored and drawn for editing is sent back as it was", async () => {
  await forEachVisit(async (whole, page, controls, seed) => {
    const first = await whole.submit(sent(withoutFiles(controls)));
    if (!first.ok) return;
    const again = await whole.submit(sent(page.draw(whole.view(asJson(initialState(whole, first.value))))));
    expect(filledIn(again.ok ? again.value : again.issues), seed).toEqual(filledIn(first.value));
  });
});

test("what params takes without the entries for rows, a form takes, as the same value", async () => {
  await forEachVisit(async (whole, page, controls, seed) => {
    const data = sent(controls.filter(({ type }) => type !== "hidden"));
    // A form gives a meaning to a choice that sent nothing.
    if (!controls.every(({ name, type }) => type === "hidden" || data.has(name))) return;
    const plain = emu.params(page.decoder).run(data);
    if (plain.ok) expect((await whole.submit(data)).value, seed).toEqual(plain.value);
  });
});

test("a stranger's entries never throw, and a state stays in proportion to them", async () => {
  await forEachVisit(async (whole, _page, controls, seed, dice) => {
    const data = sent(controls);
    const names = [
      ...controls.flatMap(({ name, value }) => [name, value ?? ""]),
      "__proto__",
      "emu:add",
      "emu:remove",
      "emu:row",
    ];
    const odd = () => dice.pick(names) + dice.pick(["", "", "[]", "[0]", ".a", "[__proto__][x]", "[][a]", "["]);
    for (let count = 0; count < 4; count++) data.append(odd(), odd());
    const { state } = await whole.submit(data);
    const size = (entries) => JSON.stringify(entries).length;
    expect(size(state.values), seed).toBeLessThanOrEqual(size([...data]) + 60);
    expect(whole.view({ values: [...data], errors: [[odd(), "m"]] }).summary().length).toBeLessThan(2);
  });
  expect(Object.keys(Object.prototype)).toEqual([]);
});
