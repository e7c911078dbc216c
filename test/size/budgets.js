/** The most that each of `programs.js` may add to a page, in gzipped bytes. */
const BUDGETS = [
  // Bundler, program, from the main entry, from `lite`
  ["esbuild", "sign-in", 18_500, 12_500],
  ["esbuild", "order", 22_950, 16_650],
  ["esbuild", "order form", 33_350, 27_100],
  ["turbopack", "sign-in", 18_500, 12_500],
  ["webpack", "sign-in", 18_500, 12_500],
];

/** The same for the form of examples/next under Turbopack: its view, its decoder, and `lite` with one language. */
export const NEXT_FORM_BUDGET = 38_300;

/** @type {(bundler: string) => { name: string, entry: string, budget: number }[]} */
export const budgetsUnder = (bundler) =>
  BUDGETS.filter(([under]) => under === bundler).flatMap(([, name, main, lite]) => [
    { name, entry: "emu-decode", budget: main },
    { name, entry: "emu-decode/lite", budget: lite },
  ]);
