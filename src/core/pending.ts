import type { Failure } from "./failure.ts";
import type { Run } from "./run.ts";

type AsyncCheck = () => Promise<Failure | undefined>;
type Place = (failure: Failure) => Failure;

/** Async checks that wait for the synchronous pass to end: a list, newest first, of checks and of groups. */
export interface Pending {
  readonly earlier: Pending | undefined;
  readonly check?: AsyncCheck;
  readonly group?: Pending;
  /** Moves a failure of the group to where the group's value sits, or rewords it. */
  readonly place?: Place | undefined;
  /** Whether the group's value was one part of a container's. */
  readonly isPart?: boolean;
  /** How many issues the container held before that part, which orders async issues among the rest. */
  readonly offset?: number | undefined;
}

/** An entry together with the groups around it. */
export interface Task {
  readonly entry: Pending;
  readonly outer: Task | undefined;
  /** How many issues of the synchronous pass come before the entry's own. */
  readonly position: number;
}

const CONCURRENCY = 16;

export function oldestFirst<Entry extends { readonly earlier: Entry | undefined }>(
  newest: Entry | undefined,
  mark?: Entry,
): Entry[] {
  const entries: Entry[] = [];
  for (let entry = newest; entry && entry !== mark; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}

/** Copies the entries since `mark`. Of a value that `failed`, only the checks of its valid parts stay. */
function since(newest: Pending | undefined, mark: Pending | undefined, failed: boolean): Pending | undefined {
  return oldestFirst(newest, mark).reduce<Pending | undefined>((earlier, entry) => {
    if (!failed || entry.isPart) return { ...entry, earlier };
    const group = since(entry.group, undefined, failed);
    return group ? { ...entry, earlier, group } : earlier;
  }, undefined);
}

/** Gathers the checks queued since `mark` into one group, and returns it. With a `place`, it is a container's part. */
export function groupPending(
  run: Run,
  mark: Pending | undefined,
  failed: boolean,
  place?: Place,
  offset?: number,
): Pending | undefined {
  const group = since(run.pending, mark, failed);
  run.pending = group ? { earlier: mark, group, place, isPart: place !== undefined, offset } : mark;
  return group;
}

/** Has `reword` change the failures of the checks queued since `mark`, which must be one or more. */
export function rewordPending(run: Run, mark: Pending | undefined, reword: Place): void {
  run.pending = { earlier: mark, group: since(run.pending, mark, false) as Pending, place: reword };
}

/** The checks in declaration order. It keeps a stack of its own, since groups nest as deeply as the input. */
export function listTasks(pending: Pending): Task[] {
  const tasks: Task[] = [];
  // A remembered outcome can put one group in several places; its checks still run once.
  const seen = new Set<Pending | undefined>();
  const stack: Task[] = [{ entry: { earlier: undefined, group: pending }, outer: undefined, position: 0 }];
  for (let task = stack.pop(); task; task = stack.pop()) {
    const { check, group } = task.entry;
    if (check) tasks.push(task);
    if (seen.has(group)) continue;
    seen.add(group);
    for (let entry = group; entry; entry = entry.earlier) {
      stack.push({ entry, outer: task, position: task.position + (entry.offset ?? 0) });
    }
  }
  return tasks;
}

async function perform(task: Task): Promise<Failure | undefined> {
  let failure = await task.entry.check?.();
  for (let { outer } = task; failure && outer; outer = outer.outer) failure = outer.entry.place?.(failure) ?? failure;
  return failure;
}

/** Runs the tasks in order, a few at a time. It starts no more after a rejection, or after `room` failures. */
export async function settle(tasks: readonly Task[], room: number): Promise<(Failure | undefined)[]> {
  const failures: (Failure | undefined)[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < tasks.length && room > 0) {
      const index = next++;
      try {
        failures[index] = await perform(tasks[index] as Task);
      } catch (error) {
        room = 0;
        throw error;
      }
      if (failures[index]) room--;
    }
  };
  await Promise.all(Array.from({ length: CONCURRENCY }, work));
  return failures;
}
