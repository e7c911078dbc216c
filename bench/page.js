import { readFileSync, writeFileSync } from "node:fs";

const PAGE = new URL("../docs/performance.md", import.meta.url);

/**
 * Replaces what stands between `<!-- name -->` and `<!-- end of name -->` in docs/performance.md.
 * @type {(name: string, text: string) => void}
 */
export function putInPage(name, text) {
  const between = new RegExp(`(<!-- ${name} -->\n).*(<!-- end of ${name} -->)`, "s");
  writeFileSync(
    PAGE,
    readFileSync(PAGE, "utf8").replace(between, (_, start, end) => `${start}${text}\n${end}`),
  );
}
