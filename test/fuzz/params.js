import assert from "node:assert/strict";
import * as emu from "../../dist/node.js";

const KEYS = ["a", "a", "b", "c", "0", "1", "999999999", "__proto__", "constructor", "length", "ü"];
const nested = emu.params(emu.raw);
const inherited = Object.getOwnPropertyNames(Object.prototype).length;

/** @param {import("./random.js").Random} random */
function makeName(random) {
  const step = () => random.pick(["[]", `[${random.pick(KEYS)}]`, `.${random.pick(KEYS)}`]);
  const name = random.pick(KEYS) + random.some(random.below(50) === 0 ? 40 : 3, step).join("");
  return random.below(6) === 0 ? random.mutate(name) : name;
}

/**
 * A query whose values are blank or unique.
 * @param {import("./random.js").Random} random
 */
export function makeQuery(random) {
  const names = [makeName(random), ...random.some(4, () => makeName(random))];
  const entries = random
    .some(8, () => random.pick(names))
    .map((name, index) => [name, random.below(5) ? `v${index}` : ""]);
  return `${new URLSearchParams(entries)}`;
}

/**
 * Every value in a nested result, which must consist of ordinary arrays and objects.
 * @param {unknown} value
 * @returns {unknown[]}
 */
function leavesOf(value) {
  if (typeof value !== "object" || value === null) return [value];
  assert.equal(Object.getPrototypeOf(value), Array.isArray(value) ? Array.prototype : Object.prototype);
  return (Array.isArray(value) ? [...value] : Object.values(value)).flatMap(leavesOf);
}

/**
 * Each value sent arrives exactly once, in every carrier, or there is a single issue.
 * @param {string} query
 */
export function checkQuery(query) {
  const search = new URLSearchParams(query);
  const sent = [...search].filter(([name, value]) => name && value).map(([, value]) => value);
  const gathered = [...search.keys()].map((name) => [name, search.getAll(name)]);
  const record = Object.fromEntries(gathered.map(([name, all = []]) => [name, all.length > 1 ? all : all[0]]));
  const [fromQuery, fromRecord] = [nested.run(query), nested.run(record)];
  for (const result of [fromQuery, fromRecord]) {
    if (result.ok) assert.deepEqual(leavesOf(result.value).sort(), sent.sort());
    else assert.equal(result.issues.length, 1);
  }
  assert.deepEqual(nested.run(search), fromQuery);
  // A record has lost the order between names, which decides what `[]` makes of them.
  if (!query.includes("%5B%5D")) assert.equal(fromRecord.ok, fromQuery.ok);
  if (!fromQuery.ok) assert.ok(emu.explain(fromQuery.issues, query).length < 2000);
  assert.equal(Object.getOwnPropertyNames(Object.prototype).length, inherited);
}
