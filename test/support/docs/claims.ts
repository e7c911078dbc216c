import ts from "typescript";
import { commentsIn, type Example, parseCode } from "./examples.ts";

/** A stated result: `expression; // => value` or `expression; // throws text`. */
interface Claim {
  place: string;
  statement: ts.ExpressionStatement;
  kind: string;
  stated: string;
}

function isExpression(text: string): boolean {
  const { diagnostics } = ts.transpileModule(`(${text}\n);`, { reportDiagnostics: true });
  return diagnostics?.length === 0;
}

/** A value goes on in the comment lines right below, until it is complete. */
function completeValue(start: string, textAfter: string, place: string): string {
  const below = /^(?:\r?\n\s*\/\/.*)*/.exec(textAfter)?.[0].split("\n").slice(1) ?? [];
  let value = start;
  while (!isExpression(value)) {
    const line = below.shift();
    if (line === undefined) throw new Error(`${place}: the stated result is not an expression`);
    value += `\n${line.replace(/^\s*\/\//, "")}`;
  }
  return value;
}

function statementEndingAt(end: number, node: ts.Node): ts.ExpressionStatement | undefined {
  if (ts.isExpressionStatement(node) && node.end === end) return node;
  return ts.forEachChild(node, (child) => statementEndingAt(end, child));
}

function claimsIn({ file, line, text }: Example): Claim[] {
  const source = parseCode(text);
  return commentsIn(source).flatMap(({ pos, end }) => {
    const [, kind, rest = ""] = /^\/\/\s*(=>|throws\b)(.*)/.exec(text.slice(pos, end)) ?? [];
    if (kind === undefined) return [];
    const place = `${file}:${line + source.getLineAndCharacterOfPosition(pos).line}`;
    const statement = statementEndingAt(text.slice(0, pos).trimEnd().length, source);
    if (statement === undefined) throw new Error(`${place}: "// ${kind}" follows no expression statement`);
    const stated = kind === "=>" ? completeValue(rest, text.slice(end), place) : rest.trim();
    if (stated === "") throw new Error(`${place}: "// throws" needs a part of the message`);
    return [{ place, statement, kind, stated }];
  });
}

/** The code to put before and after the expression. Statements inside of it can then be wrapped too. */
function wrapping({ place, kind, stated }: Claim): [before: string, after: string] {
  const at = JSON.stringify(place);
  if (kind === "=>") return [`$stated.equal(${at}, (`, `), (${stated}\n));`];
  const verdict = `$stated.threw(${at}, $thrown, ${JSON.stringify(stated)});`;
  return ["{ const $thrown = []; try { (", `); } catch ($error) { $thrown.push($error); } ${verdict} }`];
}

const ASSERTIONS = new URL("assertions.js", import.meta.url).href;

/** Turns each stated result into an assertion, and lists their places. */
export function withAssertions(example: Example): { code: string; places: string[] } {
  const claims = claimsIn(example);
  const edits = claims.flatMap((claim) => {
    const [before, after] = wrapping(claim);
    const { expression, end } = claim.statement;
    return [
      { from: expression.getStart(), to: expression.getStart(), text: before },
      { from: expression.end, to: end, text: after },
    ];
  });
  let code = example.text;
  for (const { from, to, text } of edits.sort((a, b) => b.from - a.from)) {
    code = code.slice(0, from) + text + code.slice(to);
  }
  return {
    code: `import * as $stated from ${JSON.stringify(ASSERTIONS)};\n${code}`,
    places: claims.map(({ place }) => place),
  };
}
