import { decodeAbsent, decodeChild, MISSING, tryChild } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, isFatal } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import { catches } from "../nodes/same-value.ts";
import type { Key } from "../support/values.ts";
import { conflict } from "./faults.ts";
import { readsValue } from "./grounds.ts";
import { asSeenBy, mayBeUnsent, policyOf } from "./policy.ts";
import { Blank, type FormValue, Group, isBlank, isTreeNode, isUnfilled, shapesIn } from "./tree.ts";

/** Where a value stands in its container, and how that has failed so far. */
type Place = readonly [key: Key | undefined, before: Failure | undefined];

/** Decodes a value that counts as missing if the node refuses it. */
function offer(node: Node, value: unknown, run: Run, ...place: Place): unknown {
  const output = tryChild(node, value, run, ...place);
  return output !== FAILED || isFatal(run.failure) ? output : MISSING;
}

function decodeBlank(node: Node, { origin, text, isKept }: Blank, run: Run, ...place: Place): unknown {
  if (origin === "bare" && policyOf(node).isFlag) return decodeChild(node, "true", run, ...place);
  if (isKept) return decodeChild(node, text, run, ...place);
  // A file input that was left alone clears nothing.
  const meaning = origin === "nothing" || (origin === "file" && isOptional(node)) ? "missing" : policyOf(node).blank;
  if (meaning === "missing") return MISSING;
  const output = offer(node, meaning === "null" ? null : text, run, ...place);
  return output === undefined && isOptional(node) ? MISSING : output;
}

/**
 * Decodes what was sent under one name or at one place of a list. Gives the output, `FAILED` or `MISSING`. It has the
 * signature of `decodeChild`, in whose place containers call it.
 */
export const decodeField: typeof decodeChild = (node, given, run, key, before) => {
  if (typeof given === "string") return decodeChild(node, given, run, key, before);
  const sent = asSeenBy(node, given as FormValue);
  if (sent === undefined) return MISSING;
  if (sent === null) return offer(node, null, run, key, before);
  if (!isTreeNode(sent)) return decodeChild(node, sent, run, key, before);
  switch (sent.kind) {
    // `a=` and `a=&a=` are one blank, unless the node makes items of them.
    case "blank":
    case "repeated": {
      const last = sent.kind === "blank" ? sent : isBlank(sent) && sent.items.at(-1);
      if (last instanceof Blank && (last.origin === "nothing" || last.isKept || !policyOf(node).keepsBlankItems))
        return decodeBlank(node, last, run, key, before);
      break;
    }
    // `a=&a[b]=2` is the group. `a=1&a[b]=2` is a conflict, which only a `catch` gets to see.
    case "mixed": {
      const [shape, other] = shapesIn(sent);
      if (other === undefined) return decodeField(node, shape, run, key, before);
      return catches(node) ? decodeChild(node, sent, run, key, before) : failWith(run, conflict);
    }
  }
  if (!isUnfilled(sent) || !policyOf(node).mayBeLeftBlank) return decodeChild(node, sent, run, key, before);
  // `a[b]=&a[c]=` is kept if it decodes, and is otherwise one blank.
  const output = offer(node, sent, run, key, before);
  if (output !== MISSING) return output;
  return readsValue(node, sent) ? FAILED : decodeBlank(node, new Blank("text"), run, key, before);
};

/** As `decodeField`, for a key or place that the decoder names. `MISSING` then means that the output has nothing there. */
export function decodeDeclared(node: Node, sent: FormValue, run: Run, key: Key, before: Failure | undefined): unknown {
  const output = decodeField(node, sent, run, key, before);
  if (output !== MISSING) return output;
  if (mayBeUnsent(node)) return decodeChild(node, new Group(), run, key, before);
  const filled = decodeAbsent(node, run, key, before);
  return filled === undefined ? MISSING : filled;
}
