/** A piece of a file, with the line on which it starts, counted from 1. */
export interface Excerpt {
  line: number;
  text: string;
}

export interface Page {
  blocks: (Excerpt & { language: string })[];
  /** The lines outside of fenced blocks. */
  prose: Excerpt[];
}

export function parseMarkdown(markdown: string): Page {
  const page: Page = { blocks: [], prose: [] };
  let open: { fence: string; language: string; line: number; lines: string[] } | undefined;
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const [, fence, language = ""] = /^\s*(`{3,}|~{3,})\s*([\w-]*)[^`]*$/.exec(text) ?? [];
    if (open === undefined) {
      if (fence === undefined) page.prose.push({ line: index + 1, text });
      else open = { fence, language, line: index + 2, lines: [] };
    } else if (fence?.startsWith(open.fence) && language === "") {
      page.blocks.push({ language: open.language, line: open.line, text: open.lines.join("\n") });
      open = undefined;
    } else {
      open.lines.push(text);
    }
  }
  if (open !== undefined) throw new Error(`The code block on line ${open.line - 1} is never closed`);
  return page;
}

export const CODE_SPAN = /(`+)(.+?)\1/g;

export function codeSpansIn(markdown: string): string[] {
  return parseMarkdown(markdown).prose.flatMap(({ text }) =>
    [...text.matchAll(CODE_SPAN)].map(([, , code = ""]) => code.trim()),
  );
}
