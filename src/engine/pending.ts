import type { Failure, Reword } from "../issues/failure.ts";
import { oldestFirst } from "../support/chains.ts";
import type { Key } from "../support/values.ts";

/** One async check. */
interface Waiting {
  readonly sort: "check";
  readonly check: () => Promise<Failure | undefined>;
}

/** The checks inside one part of a container. */
interface Part {
  readonly sort: "part";
  readonly group: Pending;
  readonly key: Key | undefined;
  /** How many issues the container held before this part, which orders async issues among the rest. */
  readonly offset: number;
}

/** The checks under a `mapError`. */
interface Reworded {
  readonly sort: "reworded";
  readonly group: Pending;
  readonly reword: Reword;
}

/** The checks of a remembered outcome. It may stand in several places, and they still run once. */
interface Shared {
  readonly sort: "shared";
  readonly group: Pending;
}

/** Async checks that wait for the synchronous pass to end: a list, newest first. */
export type Pending = (Waiting | Part | Reworded | Shared) & { readonly earlier: Pending | undefined };

/** Copies the entries since `mark`. Of a value that `failed`, only the checks of its valid parts stay. */
function since(newest: Pending | undefined, mark: Pending | undefined, failed: boolean): Pending | undefined {
  return oldestFirst(newest, mark).reduce<Pending | undefined>((earlier, entry) => {
    if (!failed || entry.sort === "part") return { ...entry, earlier };
    if (entry.sort === "check") return earlier;
    const group = since(entry.group, undefined, failed);
    return group ? { ...entry, earlier, group } : earlier;
  }, undefined);
}

/** Takes what was queued since `mark` off the queue, as one group. */
export function takePending(
  queue: { pending: Pending | undefined },
  mark: Pending | undefined,
  failed: boolean,
): Pending | undefined {
  const group = since(queue.pending, mark, failed);
  queue.pending = mark;
  return group;
}
