import { isReadable } from "../engine/child.ts";
import { isBuiltIn } from "../nodes/checks.ts";
import { nodesInside } from "../nodes/create.ts";
import type { Match } from "../nodes/leaves.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { ANY_BOOLEAN, ANY_INTEGER, ANY_NUMBER, ANY_STRING } from "../nodes/primitive.ts";
import type { Source } from "./source.ts";

/** Up to this many comparisons in a row beat a table. */
export const MAX_COMPARISONS = 32;

/** A larger test is left in its own function: a part that is shared by many routes would be repeated for each. */
const MAX_TEST_SIZE = 64;

const sizes = new WeakMap<Node, number>();

function sizeOf(node: Node): number {
  const size = sizes.get(node) ?? nodesInside(node).reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(node, size);
  return size;
}

function guardTest(node: NodeOf<"guard">, value: string, source: Source): string {
  switch (node.primitive) {
    case ANY_STRING:
      return `typeof ${value} === "string"`;
    case ANY_NUMBER:
      return `${source.ref(Number.isFinite)}(${value})`;
    case ANY_INTEGER:
      return `${source.ref(Number.isSafeInteger)}(${value})`;
    case ANY_BOOLEAN:
      return `typeof ${value} === "boolean"`;
    default:
      return `${source.ref(node.parts.test)}(${value})`;
  }
}

function matchTest({ constants, isScalar, has }: Match, value: string, source: Source): string | undefined {
  if (!isScalar) return undefined;
  if (constants.length > MAX_COMPARISONS || constants.includes(Number.NaN)) return `${source.ref(has)}(${value})`;
  return constants.map((constant) => `${value} === ${source.literal(constant)}`).join(" || ");
}

function joined(tests: (string | undefined)[], operator: string): string | undefined {
  return tests.includes(undefined) ? undefined : tests.map((test) => `(${test})`).join(` ${operator} `);
}

/**
 * An expression that is true exactly when the node accepts `value`, for the nodes that return their input
 * and call no callback. Where it is false, the interpreter says why.
 */
export function testOf(node: Node, value: string, source: Source): string | undefined {
  if (sizeOf(node) > MAX_TEST_SIZE) return undefined;
  switch (node.kind) {
    case "guard":
      return guardTest(node, value, source);
    case "match":
      return matchTest(node.parts, value, source);
    case "mapError":
      return testOf(node.inner, value, source);
    case "allow": {
      if (node.parts.missing !== node.parts.undefined) return undefined;
      const allowed = [node.parts.undefined && "undefined", node.parts.null && "null"].filter(Boolean);
      return joined([...allowed.map((name) => `${value} === ${name}`), testOf(node.inner, value, source)], "||");
    }
    case "check": {
      const checks = node.parts;
      if (!checks.every(isBuiltIn)) return undefined;
      return joined(
        [testOf(node.inner, value, source), ...checks.map(({ test }) => `${source.ref(test)}(${value})`)],
        "&&",
      );
    }
    case "union":
      if (node.children.length > MAX_COMPARISONS) return undefined;
      return joined(
        node.children.map((child) => testOf(child, value, source)),
        "||",
      );
    default:
      return undefined;
  }
}

/** The usual case is spelled out, so that the engine learns this one site's shapes. `otherwise` judges the rest. */
export function objectTest(otherwise: string, source: Source, value = "input"): string {
  const usual = `${value}.constructor === ${source.ref(Object)} && !${source.ref(Array.isArray)}(${value})`;
  return `(typeof ${value} === "object" && ${value} !== null && (${usual} || ${otherwise}))`;
}

export function readableTest(node: Node, source: Source, value = "input"): string {
  return objectTest(`${source.ref(isReadable)}(${source.ref(node)}, ${value}, run)`, source, value);
}
