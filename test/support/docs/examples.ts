import ts from "typescript";
import { type Excerpt, parseMarkdown } from "./markdown.ts";

export interface Example extends Excerpt {
  /** The page or source file that holds it, from the repository's root. */
  file: string;
}

/** Every comment in a source file, in order. Text inside strings and templates is not mistaken for one. */
export function commentsIn(source: ts.SourceFile): ts.CommentRange[] {
  const found = new Map<number, ts.CommentRange>();
  const visit = (node: ts.Node): void => {
    if (ts.isJSDoc(node)) return;
    const before = ts.getLeadingCommentRanges(source.text, node.pos) ?? [];
    const after = ts.getTrailingCommentRanges(source.text, node.end) ?? [];
    for (const comment of [...before, ...after]) found.set(comment.pos, comment);
    for (const child of node.getChildren(source)) visit(child);
  };
  visit(source);
  return [...found.values()].sort((a, b) => a.pos - b.pos);
}

/** An example with JSX imports React, or emu's hook for it. */
export const extensionOf = (code: string): string => (/from "(emu-decode\/)?react"/.test(code) ? "tsx" : "ts");

export function parseCode(text: string): ts.SourceFile {
  return ts.createSourceFile(`example.${extensionOf(text)}`, text, ts.ScriptTarget.Latest, true);
}

function examplesInComment(comment: string, firstLine: number): Excerpt[] {
  const examples: Excerpt[] = [];
  let open: Excerpt | undefined;
  for (const [index, raw] of comment.slice(3, -2).split(/\r?\n/).entries()) {
    const text = raw.replace(/^\s*\* ?/, "");
    const [, tag, rest = ""] = /^\s*@(\w+)(.*)/.exec(text) ?? [];
    if (tag === "example") {
      const startsHere = rest.trim() !== "";
      open = { line: firstLine + index + (startsHere ? 0 : 1), text: startsHere ? `${rest}\n` : "" };
      examples.push(open);
    } else if (tag !== undefined) {
      open = undefined;
    } else if (open !== undefined) {
      open.text += text.trimStart().startsWith("```") ? "\n" : `${text}\n`;
    }
  }
  return examples;
}

function examplesInSource(text: string): Excerpt[] {
  if (!text.includes("@example")) return [];
  const source = parseCode(text);
  return commentsIn(source)
    .filter(({ pos }) => text.startsWith("/**", pos))
    .flatMap(({ pos, end }) =>
      examplesInComment(text.slice(pos, end), source.getLineAndCharacterOfPosition(pos).line + 1),
    );
}

export function examplesIn(file: string, contents: string): Example[] {
  const excerpts = file.endsWith(".md")
    ? parseMarkdown(contents).blocks.filter(({ language }) => language === "ts" || language === "tsx")
    : examplesInSource(contents);
  return excerpts.map(({ line, text }) => ({ file, line, text }));
}

/** Blocks that hold code under a label that would keep it from being checked. */
export function uncheckedBlocksIn(markdown: string): string[] {
  return parseMarkdown(markdown)
    .blocks.filter(({ language }) => /^(?:typescript|javascript|[cm]?jsx?|[cm]ts)$/i.test(language))
    .map(({ line, language }) => `line ${line - 1}: label the block ts, not ${language}`);
}

/** The example as a module with `emu` in scope. The import comes last, so that the lines keep their numbers. */
export function asModule(code: string): string {
  const declaresEmu = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ? node.text === "emu" : (ts.forEachChild(node, declaresEmu) ?? false);
  const importsEmu = parseCode(code).statements.some((node) => ts.isImportDeclaration(node) && declaresEmu(node));
  return importsEmu ? code : `${code}\nimport * as emu from "emu-decode";\n`;
}
