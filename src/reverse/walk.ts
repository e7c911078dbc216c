import type { Kind, Node, NodeOf } from "../nodes/node.ts";
import { formatPath } from "../support/text.ts";
import type { Key } from "../support/values.ts";

/** How values are written, where a decoder reads more than one spelling. */
export interface Style {
  /** As the fields of a form hold them. Otherwise, what takes the value itself gets that. */
  readonly isText: boolean;
  /** As a browser sends them: nothing for an unticked box, and a list's items under one name. */
  readonly isTerse: boolean;
  readonly omitsDefaults: boolean;
}

export const AS_VALUES: Style = { isText: false, isTerse: false, omitsDefaults: false };
export const AS_TEXT: Style = { isText: true, isTerse: false, omitsDefaults: false };

/** A place in a decoder that is being reversed. */
export interface Walk {
  readonly style: Style;
  /** The way back from a node inside. `step` spells the way to its output, as in `.id` or `[]`. */
  back(node: Node, step?: string, style?: Style): Node;
  /** The same, worked out once the walk is over, so that the node may lead back here. */
  later(node: Node): () => Node;
  /** Throws the `TypeError` for a step with no way back. */
  stop(step: string, remedy: string): never;
}

export type Reverser<K extends Kind> = (node: NodeOf<K>, walk: Walk) => Node;

export function stepTo(key: Key): string {
  return formatPath([key]);
}
