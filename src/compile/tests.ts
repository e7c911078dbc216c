import type { AnyCheck } from "../core/kinds/check.ts";
import type { Allowed } from "../core/kinds/presence.ts";
import { type Node, PLAIN_BOOLEAN, PLAIN_INTEGER, PLAIN_NUMBER, PLAIN_STRING } from "../core/node.ts";
import { isObject } from "../core/values.ts";
import type { Match } from "../decoders/constants.ts";
import type { Guard } from "../decoders/leaf.ts";
import type { Source } from "./source.ts";

/** Up to this many comparisons in a row beat a table. */
export const MAX_COMPARISONS = 32;

/** A larger test is left in its own function: a part that is shared by many routes would be repeated for each. */
const MAX_TEST_SIZE = 64;

const sizes = new WeakMap<Node, number>();

function sizeOf(node: Node): number {
  const size =
    sizes.get(node) ?? [node.inner ?? [], node.children].flat().reduce((sum, child) => sum + sizeOf(child), 1);
  sizes.set(node, size);
  return size;
}

function guardTest(node: Node<Guard>, value: string, source: Source): string {
  switch (node.plain) {
    case PLAIN_STRING:
      return `typeof ${value} === "string"`;
    case PLAIN_NUMBER:
      return `${source.ref(Number.isFinite)}(${value})`;
    case PLAIN_INTEGER:
      return `${source.ref(Number.isSafeInteger)}(${value})`;
    case PLAIN_BOOLEAN:
      return `typeof ${value} === "boolean"`;
    default:
      return `${source.ref(node.parts.test)}(${value})`;
  }
}

function matchTest({ constants, isScalar }: Match, value: string, source: Source): string | undefined {
  if (!isScalar) return undefined;
  if (constants.length > MAX_COMPARISONS || constants.includes(Number.NaN))
    return `${source.ref(new Set(constants))}.has(${value})`;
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
  const inner = () => testOf(node.inner, value, source);
  switch (node.kind.name) {
    case "guard":
      return guardTest(node as Node<Guard>, value, source);
    case "match":
      return matchTest(node.parts as Match, value, source);
    case "mapError":
      return inner();
    case "allow": {
      const allowed = Object.entries(node.parts as Allowed).filter(([, isAllowed]) => isAllowed);
      return joined([...allowed.map(([name]) => `${value} === ${name}`), inner()], "||");
    }
    case "check": {
      const checks = node.parts as AnyCheck[];
      if (checks.some((check) => typeof check === "function")) return undefined;
      return joined(
        [
          inner(),
          ...checks.map((check) => `${source.ref((check as Exclude<AnyCheck, CallableFunction>).test)}(${value})`),
        ],
        "&&",
      );
    }
    case "union":
      return node.children.length > MAX_COMPARISONS
        ? undefined
        : joined(
            node.children.map((child) => testOf(child, value, source)),
            "||",
          );
    default:
      return undefined;
  }
}

/** `isObject(input)`, with the usual case spelled out so that the engine learns this one site's shapes. */
export function objectTest(source: Source): string {
  const usual = `input.constructor === ${source.ref(Object)} && !${source.ref(Array.isArray)}(input)`;
  return `(typeof input === "object" && input !== null && (${usual} || ${source.ref(isObject)}(input)))`;
}
