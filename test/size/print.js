// Prints the sizes under esbuild beside their budgets.
import { budgetsUnder } from "./budgets.js";
import { sizeUnderEsbuild } from "./esbuild.js";
import { program } from "./programs.js";

const rows = budgetsUnder("esbuild").map(({ name, entry, budget }) => {
  const bytes = sizeUnderEsbuild(program(name, entry));
  return [`${name}, from ${entry}`, { bytes, budget, left: budget - bytes }];
});
console.table(Object.fromEntries(rows));
