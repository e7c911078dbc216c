import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { CODE_SPAN, parseMarkdown } from "./markdown.ts";

/** An inline link or image, a link definition, or an HTML attribute. */
const LINK = /\]\(<?([^)\s>]+)|^\s*\[[^\]^]+\]:\s*(\S+)|\b(?:href|src)="([^"]+)"/g;

/** The anchors that GitHub makes of a page's headings. */
function anchorsIn(markdown: string): Set<string> {
  const anchors = new Set<string>();
  for (const { text } of parseMarkdown(markdown).prose) {
    const heading = /^#{1,6}\s+(.*)/.exec(text)?.[1];
    if (heading === undefined) continue;
    const words = heading.trim().replace(/\[([^\]]*)\]\([^)]*\)/g, "$1");
    const slug = words
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

function leadsSomewhere(link: string, pagePath: string, markdown: string): boolean {
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(link)) return true;
  const [file = "", anchor] = decodeURI(link).split("#");
  if (file === "") return anchorsIn(markdown).has(anchor ?? "");
  const target = resolve(dirname(pagePath), file);
  if (!existsSync(target)) return false;
  return anchor === undefined || !target.endsWith(".md") || anchorsIn(readFileSync(target, "utf8")).has(anchor);
}

/** The relative links of a page whose file or heading does not exist. */
export function brokenLinksIn(pagePath: string, markdown: string): string[] {
  return parseMarkdown(markdown).prose.flatMap(({ line, text }) =>
    [...text.replace(CODE_SPAN, "").matchAll(LINK)]
      .map(([, inline, defined, attribute]) => inline ?? defined ?? attribute ?? "")
      .filter((link) => !leadsSomewhere(link, pagePath, markdown))
      .map((link) => `line ${line}: ${link}`),
  );
}
