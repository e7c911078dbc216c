import { expect, test } from "vitest";
import { budgetsUnder } from "../size/budgets.js";
import { sizeUnderEsbuild } from "../size/esbuild.js";
import { program } from "../size/programs.js";

test.each(budgetsUnder("esbuild"))("$name from $entry takes at most $budget bytes", ({ name, entry, budget }) => {
  expect(sizeUnderEsbuild(program(name, entry))).toBeLessThanOrEqual(budget);
});
