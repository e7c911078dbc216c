import type { Kind, Node, NodeOf } from "../../nodes/node.ts";
import type { DeadEnd } from "../dead-ends.ts";
import type { Style } from "../walk.ts";

/** What a node wrote for a value, and how well the two fit, by which a union picks its branch. */
export interface Drafted {
  readonly input: unknown;
  /** How many values went into it. */
  readonly size: number;
  /** One for each value that its decoder could have given, and far less for a wrong tag. */
  readonly fit: number;
  /** How many values are lacking, have no decoder or do not suit theirs. */
  readonly flaws: number;
  /** Makes the error for the first step with no way back. It waits, since a union may take another branch. */
  readonly error?: (() => unknown) | undefined;
}

export interface DraftStyle extends Style {
  /** For the inputs of a page, which show an unticked box or an empty row although they send nothing. */
  readonly isShown: boolean;
  /** For a change to a link, in which a key that is absent is not the same as `undefined`. */
  readonly isChange?: boolean;
  /** Writes only the keys of the value, each as `undefined`, to say what a whole value replaces in a link. */
  readonly isOutline?: true;
}

/** A place in a decoder at which a draft is being written. */
export interface Place {
  readonly style: DraftStyle;
  /** The way to the value, as in `.items[].qty`. */
  readonly path: string;
  /** Whether the result is to be compared with that of another branch. */
  readonly isChoosing: boolean;
  /** The draft of a node inside. `step` spells the way to its value, as in `.id` or `[]`. */
  draft(node: Node, value: unknown, step?: string): Drafted;
  /** The same place, in another style. */
  styled(change: Partial<DraftStyle>): Place;
  /** The same place, for trying the branches of a union. */
  choosing(): Place;
  stop(deadEnd: DeadEnd): Drafted;
}

export type Drafter<K extends Kind> = (node: NodeOf<K>, value: unknown, place: Place) => Drafted;

export function exact(input: unknown): Drafted {
  return { input, size: 1, fit: 1, flaws: 0 };
}

/** For a value that the decoder would not give. Without an input, it is left out. */
export function misfit(input?: unknown): Drafted {
  return { input, size: 1, fit: 0, flaws: 1 };
}

export const NOTHING: Drafted = { input: undefined, size: 1, fit: 0, flaws: 0 };

export function flawed(drafted: Drafted, flaws = 1): Drafted {
  return { ...drafted, flaws: drafted.flaws + flaws };
}

/** Thirty arrays that each hold the next one twice stand for a billion values. */
const MAX_SIZE = 1_000_000;

/** The drafts of a container's members, as far as there is room. */
export function draftEach<T>(members: Iterable<T>, draft: (member: T) => Drafted): Drafted[] {
  const parts: Drafted[] = [];
  let size = 0;
  for (const member of members) {
    const part = draft(member);
    size += part.size;
    if (size > MAX_SIZE) break;
    parts.push(part);
  }
  return parts;
}

/** Enough for `{}` to suit an `object` better than a `number`. */
const RIGHT_SHAPE = 1 / 1024;

/** The draft of a container, whose `input` was made from those of its parts. */
export function joined(input: unknown, parts: readonly Drafted[]): Drafted {
  const sum = (measure: "size" | "fit" | "flaws") => parts.reduce((total, part) => total + part[measure], 0);
  const error = parts.find((part) => part.error)?.error;
  return { input, size: sum("size") + 1, fit: sum("fit") + RIGHT_SHAPE, flaws: sum("flaws"), error };
}
