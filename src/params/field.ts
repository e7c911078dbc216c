import { decodeAbsent, decodeChild, MISSING, tryChild } from "../engine/child.ts";
import type { Run } from "../engine/run.ts";
import { type Failure, isFatal } from "../issues/failure.ts";
import { FAILED, failWith } from "../nodes/failed.ts";
import type { Node } from "../nodes/node.ts";
import { isOptional } from "../nodes/questions.ts";
import type { Key } from "../support/values.ts";
import { conflict } from "./faults.ts";
import { blankMeaning, catches, isFlag, isSilentGroup, keepsPlaces, mayBeLeftBlank, takesArrays } from "./policy.ts";
import { Blank, Cell, Group, isBlank, isUnfilled, List, Part, Repeats, type Sent, Shapes, shapesIn } from "./tree.ts";

/** Where a value stands in its container, and how that has failed so far. */
type Place = readonly [key: Key | undefined, before: Failure | undefined];

/** Decodes a value that counts as missing if the node refuses it. */
function offer(node: Node, value: unknown, run: Run, ...place: Place): unknown {
  const output = tryChild(node, value, run, ...place);
  return output !== FAILED || isFatal(run.failure) ? output : MISSING;
}

export function decodeBlank(node: Node, { origin, text, isKept }: Blank, run: Run, ...place: Place): unknown {
  if (origin === "bare" && isFlag(node)) return decodeChild(node, "true", run, ...place);
  if (isKept) return decodeChild(node, text, run, ...place);
  // A file input that was left alone clears nothing.
  const meaning = origin === "nothing" || (origin === "file" && isOptional(node)) ? "missing" : blankMeaning(node);
  if (meaning === "missing") return MISSING;
  const output = offer(node, meaning === "null" ? null : text, run, ...place);
  return output === undefined && isOptional(node) ? MISSING : output;
}

/** A part in which nothing was filled in is kept if it decodes. Otherwise it is a blank, for a node that takes one. */
function decodePart(node: Node, part: Part, run: Run, key: Key | undefined, before: Failure | undefined): unknown {
  if (!isUnfilled(part) || !mayBeLeftBlank(node)) return decodeChild(node, part, run, key, before);
  const output = tryChild(node, part, run, key, before);
  if (output !== FAILED || isFatal(run.failure)) return output;
  return decodeBlank(node, new Blank("text"), run, key, before);
}

/** The one value in the array that a host made for it. Any other part stays as it is. */
export function ungathered(sent: Sent): Sent {
  if (!(sent instanceof List) || !sent.isGathered || sent.entries.length > 1 || sent.columns.length > 0) return sent;
  const [only = new Blank("nothing")] = sent.entries;
  return only instanceof Group || only instanceof List || only instanceof Cell ? sent : only;
}

/** Decodes what was sent under one name or at one place of a list. Gives the output, `FAILED` or `MISSING`. */
export function decodeSent(
  node: Node,
  sent: Sent,
  run: Run,
  key: Key | undefined,
  before: Failure | undefined,
): unknown {
  if (!(sent instanceof Part)) {
    if (sent === undefined) return MISSING;
    return sent === null ? offer(node, null, run, key, before) : decodeChild(node, sent, run, key, before);
  }
  if (sent instanceof Group) return decodePart(node, sent, run, key, before);
  if (sent instanceof Shapes) {
    const [shape, other] = shapesIn(sent);
    if (other === undefined) return decodeSent(node, shape, run, key, before);
    return catches(node) ? decodeChild(node, sent, run, key, before) : failWith(run, conflict);
  }
  if (sent instanceof List) {
    const only = ungathered(sent);
    if (only !== sent && !takesArrays(node)) return decodeSent(node, only, run, key, before);
  } else if (sent instanceof Blank || isBlank(sent)) {
    const last = (sent instanceof Repeats ? sent.items.at(-1) : sent) as Blank;
    if (last.origin === "nothing" || last.isKept || !keepsPlaces(node))
      return decodeBlank(node, last, run, key, before);
  }
  return decodePart(node, sent, run, key, before);
}

/** As `decodeSent`, where the key or place is expected. `MISSING` then means that the output has nothing there. */
export function decodeExpected(node: Node, sent: Sent, run: Run, key: Key, before: Failure | undefined): unknown {
  const output = decodeSent(node, sent, run, key, before);
  if (output !== MISSING) return output;
  if (isSilentGroup(node)) return decodeChild(node, new Group(), run, key, before);
  const filled = decodeAbsent(node, run, key, before);
  return filled === undefined ? MISSING : filled;
}
