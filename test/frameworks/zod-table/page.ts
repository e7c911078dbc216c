// Reads the tables of docs/migrating.md.
import { readFileSync } from "node:fs";

export interface Row {
  zod: string;
  emu: string;
  /** The sentences of the column "Difference". */
  stated: string[];
  /** The line of the table, which may hold several Zod expressions. */
  line: string;
}

const whole = readFileSync(new URL("../../../docs/migrating.md", import.meta.url), "utf8");
export const page = whole.slice(0, whole.indexOf("## From the Ruby"));

export const spansIn = (text: string): string[] =>
  [...text.matchAll(/`([^`\n]+)`/g)].map(([, code]) => code.replaceAll("\\|", "|"));

/** One row for each Zod expression in the tables whose first column has this heading. */
export function rowsUnder(heading: string): Row[] {
  const tables = page.matchAll(new RegExp(`^\\| ${heading} \\| emu \\| Difference \\|\\n.*\\n((?:\\|.*\\n)+)`, "gm"));
  let above: string[] = [];
  return [...tables]
    .flatMap(([, body]) => body.trim().split("\n"))
    .flatMap((line) => {
      const [, theirs, ours, difference] = line.split(/(?<!\\)\|/).map((cell) => cell.trim());
      const sentences = difference === "" ? [] : difference.split(/(?<=\.) (?=[A-Z`])/);
      const stated = sentences.flatMap((sentence) => (sentence === "As above." ? above : [sentence]));
      above = stated;
      return spansIn(theirs).map((zod) => ({ zod, emu: spansIn(ours)[0], stated, line }));
    });
}
