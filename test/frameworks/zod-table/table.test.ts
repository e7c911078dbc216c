// Holds the tables in docs/migrating.md to the installed Zod, and to its `zod/v3`.
import { inspect } from "node:util";
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { compare, type Difference, type Outcome, WRAPPERS } from "./compare.ts";
import { page, type Row, rowsUnder, spansIn } from "./page.ts";
import { build } from "./pairs.ts";
import { ABOUT_TYPES, IN_GENERAL, IN_ROWS, IN_ZOD_3 } from "./sentences.ts";

// Other tests hold the two engines to each other, and this one builds some ten thousand decoders.
beforeEach(({ task, skip }) => skip(task.file.projectName === "compiler"));
// In UTC, a date that Zod reads in the local zone would pass for one that emu reads in UTC.
beforeAll(() => void vi.stubEnv("TZ", "America/New_York"));
afterAll(() => void vi.unstubAllEnvs());

vi.setConfig({ testTimeout: 300_000 });

const byCode = (rows: Row[]) => new Map(rows.map((row) => [row.zod, row]));
const ROWS = byCode(rowsUnder("Zod"));

/** Zod 3 has these names, and ignores or misreads such arguments. */
const NEW_ARGUMENTS =
  /^z\.(literal\(\[|enum\(Level|tuple\(\[s\], t)|error:|^z\.(string|number|enum|array)\([^()]*"no"\)/;
function isInZod3(row: Row): boolean {
  try {
    return !NEW_ARGUMENTS.test(row.zod) && build(z3, row).schema !== undefined;
  } catch {
    return false;
  }
}
const ROWS_3 = byCode([...[...ROWS.values()].filter(isInZod3), ...rowsUnder("Zod 3")]);

const show = (value: unknown) => inspect(value, { breakLength: Infinity, maxStringLength: 60, depth: 4 });
const told = ({ ok, value, own }: Outcome) => (ok ? `gives ${show(value)}` : `refuses ${own.join(" ")}`);
const nameOf = ({ pair }: Difference) => `${pair.rows.map(({ zod }) => zod).join(" in ")} ${pair.note}`;
const report = (x: Difference) =>
  `${nameOf(x)} on ${x.isMissing ? "a missing key" : show(x.input)}: Zod ${told(x.zod)}, emu ${told(x.emu)}`;

describe.each([
  { name: "Zod 4", zod: z, rows: ROWS, general: IN_GENERAL, mustShow: IN_GENERAL, own: [...ROWS.values()] },
  {
    name: "Zod 3",
    zod: z3,
    rows: ROWS_3,
    general: { ...IN_GENERAL, ...IN_ZOD_3 },
    mustShow: IN_ZOD_3,
    own: rowsUnder("Zod 3"),
  },
])("against $name", ({ zod, rows, general, mustShow, own }) => {
  let compared: { row: Row; differences: Difference[]; passesSome: boolean }[] | undefined;
  const comparisons = () => (compared ??= [...rows.values()].map((row) => ({ row, ...compare(zod, row, rows) })));
  const differences = () => comparisons().flatMap(({ differences }) => differences);

  test("every difference is stated", () => {
    const isStated = (x: Difference) =>
      x.pair.rows.some(({ stated }) => stated.some((sentence) => IN_ROWS[sentence]?.(x))) ||
      Object.values(general).some((means) => means(x));
    const unstated = differences().filter((x) => !isStated(x));
    expect([...new Map(unstated.map((x) => [nameOf(x), report(x)])).values()]).toEqual([]);
  });

  test("every stated difference shows", () => {
    const shows = (row: Row, sentence: string) =>
      differences().some((x) => x.pair.rows.some(({ line }) => line === row.line) && IN_ROWS[sentence]?.(x));
    const unseen = [
      ...own.flatMap((row) =>
        row.stated.filter((text) => text !== ABOUT_TYPES && !shows(row, text)).map((text) => `${row.zod}: ${text}`),
      ),
      ...Object.keys(mustShow).filter((sentence) => !differences().some(mustShow[sentence])),
    ];
    expect(unseen).toEqual([]);
  });

  test("every row passes some input", () => {
    expect(
      comparisons()
        .filter(({ passesSome }) => !passesSome)
        .map(({ row }) => row.zod),
    ).toEqual(["z.never()"]);
  });
});

test("the page has every sentence and every wrapper that is counted on", () => {
  expect(Object.keys({ ...IN_ROWS, ...IN_GENERAL, ...IN_ZOD_3 }).filter((text) => !page.includes(text))).toEqual([]);
  expect(WRAPPERS.filter((code) => !ROWS.has(code))).toEqual([]);
  expect(WRAPPERS.filter((code) => !ROWS_3.has(code))).toEqual(["s.prefault(v)"]);
});

test("every export and method of Zod is on the page", () => {
  const samples = [...ROWS.values()].map((row) => build(z, row).schema).concat(z.function());
  const members = samples.flatMap((schema) => {
    const names = [];
    for (let from = schema; from && from !== Object.prototype; from = Object.getPrototypeOf(from)) {
      names.push(...Object.getOwnPropertyNames(from));
    }
    return names;
  });
  const written = new Set(spansIn(page).flatMap((code) => code.match(/\w+/g) ?? []));
  const names = new Set([...Object.keys(z), ...Object.keys(z.iso), ...members]);
  expect([...names].filter((name) => !/^([_$~]|Zod|constructor$)/.test(name) && !written.has(name))).toEqual([]);
});
