import { ok } from "../decoders/custom.ts";
import { lazyNode } from "../decoders/lazy.ts";
import { isSimple } from "../engine/accepts.ts";
import { tryBranch } from "../engine/memo.ts";
import type { Run } from "../engine/run.ts";
import { decoderOf } from "../fluent/decoder.ts";
import { unionOf } from "../fluent/kinds/union.ts";
import { READY } from "../issues/complaints.ts";
import { isFatal } from "../issues/failure.ts";
import type { AnyCheck, Predicate } from "../nodes/checks.ts";
import { isBuiltIn } from "../nodes/checks.ts";
import { copyNode, createNode } from "../nodes/create.ts";
import { FAILED } from "../nodes/failed.ts";
import { targetOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { NO_PRIMITIVE } from "../nodes/primitive.ts";
import { keepsInput, unwrapped } from "../nodes/wrappers.ts";
import { withoutBack } from "./dead-ends.ts";
import { isSame } from "./difference.ts";
import { mayAccept } from "./overlap.ts";
import { irreversible, readBack, readOtherwise, tryOn } from "./proof.ts";
import { mayGiveText } from "./questions.ts";
import { respelled } from "./spellings.ts";
import { anything, around, checked, piped, refused, type Written, written } from "./steps.ts";
import type { Reverser, Walk } from "./walk.ts";
import { AS_TEXT, AS_VALUES } from "./walk.ts";

const backThrew = /* @__PURE__ */ irreversible("the function for the way back threw");

export const reverseConversion: Reverser<"map" | "mapResult"> = ({ inner, parts: { method, back } }, walk) => {
  if (back === undefined) return walk.stop(...withoutBack(method));
  // Nothing can have checked the type of its argument, and a union hands it the values of other branches.
  const undo = (value: unknown): Written => {
    try {
      return ok(back(value));
    } catch {
      return refused(backThrew);
    }
  };
  return piped(written(anything, undo), walk.back(inner));
};

export const reversePipe: Reverser<"pipe"> = (node, walk) => {
  const {
    inner,
    children: [next],
  } = node;
  const [first, second] = [walk.back(next), walk.back(inner)];
  if (first === next && second === inner && keepsInput(node, "whole")) return node;
  if (!mayGiveText(inner) || first === next) return piped(respelled(first, next, second), second);
  // `trimmed.pipe(asInteger)` needs "5" for 5, and `string.check(isoDate()).pipe(strToDate)` a day for an instant.
  const other = walk.back(next, "", walk.style.isText ? AS_VALUES : AS_TEXT);
  const asText = respelled(walk.style.isText ? first : other, next, second);
  return unionOf([...new Set([first, other, asText])].map((writer) => piped(writer, second)));
};

function withArgumentsSwapped(check: AnyCheck): Predicate {
  if (!isBuiltIn(check)) return (input, value) => check(value, input);
  return (_input, value) => check.test(value) || { [READY]: check.fault(value) };
}

/** Checks judge the value, once its type is known to be right. */
export const reverseCheck: Reverser<"check"> = (node, walk) => {
  const inner = walk.back(node.inner);
  const areBuiltIn = node.parts.every(isBuiltIn);
  if (inner === node.inner || (areBuiltIn && inner.kind === "guard")) return around(node, inner, NO_PRIMITIVE);
  // `strToInt.check(min(1))` turns into `integer.check(min(1))` and then the text, so that a schema shows the limit.
  if (areBuiltIn && (inner.kind === "map" || inner.kind === "mapResult") && unwrapped(node.inner).kind === "parser")
    return copyNode(inner, { inner: copyNode(node, { inner: inner.inner }) });
  return copyNode(node, { inner, parts: node.parts.map(withArgumentsSwapped) });
};

export const reverseCheckAsync: Reverser<"checkAsync"> = (node, walk) =>
  copyNode(node, { inner: walk.back(node.inner), parts: withArgumentsSwapped(node.parts) });

export const reverseAllow: Reverser<"allow"> = (node, walk) => {
  const inner = walk.back(node.inner);
  const taken = [...(node.parts.undefined ? [undefined] : []), ...(node.parts.null ? [null] : [])];
  if (inner === node.inner || !taken.some((constant) => mayAccept(node.inner, constant))) return around(node, inner);
  const isTaken = (input: unknown) => taken.includes(input as null);
  return around(
    node,
    checked(inner, (input, value) => (isTaken(input) && input !== value ? readOtherwise : undefined)),
  );
};

/** A function may give another value next time, unless it is only there to make a new, empty container. */
export function isSteady(fallback: unknown): boolean {
  if (typeof fallback !== "function") return true;
  const value = fallback();
  return isSame(value, []) || isSame(value, {});
}

/**
 * A fallback need not pass the inner decoder. `strToInt.check(min(1)).default(0)` writes 0 as `undefined`, and
 * `strToInt.catch(null)` writes `null` as an input that fails.
 */
export const reverseFallback: Reverser<"default" | "catch"> = (node, walk) => {
  const fallback = node.kind === "default" ? node.parts.value : node.parts;
  const omits =
    walk.style.omitsDefaults && (node.kind === "default" || typeof fallback !== "function") && isSteady(fallback);
  let inner = walk.back(node.inner);
  if (node.kind === "default" && mayAccept(node.inner, undefined))
    inner = checked(inner, (input, value) =>
      input === undefined && !isSame(readBack(node, input), value) ? readOtherwise : undefined,
    );
  if (!omits && typeof fallback !== "function" && isSimple(node.inner) && tryOn(inner, fallback) !== FAILED)
    return inner;
  const decode = ({ inner: usual }: NodeOf<"adapter">, value: unknown, run: Run): unknown => {
    if (omits && isSame(readBack(node, undefined), value)) return undefined;
    const input = tryBranch(usual, value, run);
    if (input !== FAILED || isFatal(run.failure)) return input;
    const mayBeFallback = typeof fallback === "function" || isSame(fallback, value);
    const triggers = node.kind === "default" ? [undefined] : [null, false, undefined];
    const index = mayBeFallback ? triggers.findIndex((input) => isSame(readBack(node, input), value)) : -1;
    if (index >= 0) return triggers[index];
    run.pending = run.dropped;
    return FAILED;
  };
  return createNode("adapter", decode, undefined, inner);
};

export function reverseLazy(node: NodeOf<"lazy">, walk: Walk): Node {
  const target = walk.later(targetOf(node));
  return lazyNode(() => decoderOf(target()));
}
