import ts from "typescript";
import { parseCode } from "./examples.ts";
import { codeSpansIn } from "./markdown.ts";
import type { Sandbox } from "./sandbox.ts";

/** An export, or a member of a decoder, as an editor sees it. */
export interface PublicName {
  name: string;
  described: boolean;
  exemplified: boolean;
}

/** Members that exist only to carry types. */
const PHANTOM = /^~(?:output|input|keys|shape)$/;

/** The names that a module exports, and the members of the interfaces called `withMembers`. */
export function publicNames(sandbox: Sandbox, code: string, withMembers: string[] = []): PublicName[] {
  const { program, sources } = sandbox.compile([code]);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(sources[0] as ts.SourceFile) as ts.Symbol;
  const describe = (name: string, symbol: ts.Symbol): PublicName => ({
    name,
    described: symbol.getDocumentationComment(checker).length > 0,
    exemplified: symbol.getJsDocTags(checker).some((tag) => tag.name === "example" && tag.text !== undefined),
  });
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    // The `emu` namespace only repeats the other exports.
    if (exported.name === "emu") return [];
    const members = withMembers.includes(exported.name) ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
    const properties = members.filter(({ name }) => !PHANTOM.test(name));
    return [describe(exported.name, symbol), ...properties.map((member) => describe(member.name, member))];
  });
}

/** The names in the `export { … }` lists of a source file. */
export function namesListedIn(code: string): string[] {
  return parseCode(code)
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => (exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : []))
    .map(({ name }) => name.text);
}

export function lackingDocComment(names: PublicName[]): string[] {
  return names.filter(({ described, exemplified }) => !described || !exemplified).map(({ name }) => name);
}

/** A page lists a name when a code span starts with it, as in `name(…)`, `d.name(…)` or `Name<…>`. */
export function missingFromPage(names: PublicName[], markdown: string): string[] {
  const listed = new Set(codeSpansIn(markdown).map((span) => /^(?:\w*\.|\w*\[")?([\w~]+)/.exec(span)?.[1]));
  return names.map(({ name }) => name).filter((name) => !listed.has(name));
}
