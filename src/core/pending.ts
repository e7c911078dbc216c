import type { Failure } from "./failure.ts";
import type { Run } from "./run.ts";

export type AsyncCheck = () => Promise<Failure | undefined>;
type Place = (failure: Failure) => Failure;

/** Async checks that wait for the synchronous pass to end: a list, newest first, of checks and of groups. */
export interface Pending {
  readonly earlier: Pending | undefined;
  readonly check?: AsyncCheck;
  readonly group?: Pending;
  /** Moves a failure of the group to where the group's value sits. */
  readonly place?: Place | undefined;
  /** How many issues the group's container held before it, which orders async issues among the rest. */
  readonly offset?: number;
}

export interface Task {
  readonly check: AsyncCheck;
  readonly place: Place;
  readonly position: number;
}

const CONCURRENCY = 16;

/**
 * Gathers the checks queued since `mark` into one group, and returns it. When their value `failed`
 * later in the synchronous pass, its own checks are dropped, and those of its valid parts stay.
 */
export function groupPending(
  run: Run,
  mark: Pending | undefined,
  failed: boolean,
  place?: Place,
  offset = 0,
): Pending | undefined {
  let group: Pending | undefined;
  for (const entry of oldestFirst(run.pending, mark)) {
    if (!(failed && entry.check)) group = { ...entry, earlier: group };
  }
  run.pending = group ? { earlier: mark, group, place, offset } : mark;
  return group;
}

export function oldestFirst<Entry extends { readonly earlier: Entry | undefined }>(
  newest: Entry | undefined,
  mark?: Entry,
): Entry[] {
  const entries: Entry[] = [];
  for (let entry = newest; entry && entry !== mark; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

export function listTasks(pending: Pending): Task[] {
  const tasks: Task[] = [];
  // A remembered outcome can put one group in several places; its checks still run once.
  const seen = new Set<Pending>();
  const visit = (newest: Pending, outer: Place, position: number): void => {
    if (seen.has(newest)) return;
    seen.add(newest);
    for (const { check, group, place, offset = 0 } of oldestFirst(newest)) {
      if (check) tasks.push({ check, place: outer, position });
      if (group) visit(group, place ? (failure) => outer(place(failure)) : outer, position + offset);
    }
  };
  visit(pending, (failure) => failure, 0);
  return tasks;
}

/** Runs the tasks in order, a few at a time. It starts no more after a rejection, or after `room` failures. */
export async function settle(tasks: readonly Task[], room: number): Promise<(Failure | undefined)[]> {
  const failures: (Failure | undefined)[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < tasks.length && room > 0) {
      const index = next++;
      const { check, place } = tasks[index] as Task;
      const failure = await check().catch((error: unknown) => {
        room = 0;
        throw error;
      });
      failures[index] = failure && place(failure);
      if (failure) room--;
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return failures;
}
