import { nest, reworded } from "../issues/failure.ts";
import type { LateFailure } from "../issues/report.ts";
import type { Pending } from "./pending.ts";

/** An entry together with the groups around it. */
interface Task {
  readonly entry: Pending;
  readonly outer: Task | undefined;
  /** How many issues of the synchronous pass come before the entry's own. */
  readonly position: number;
}

/** The checks in declaration order. It keeps a stack of its own, since groups nest as deeply as the input. */
function listTasks(pending: Pending): Task[] {
  const tasks: Task[] = [];
  const stack: Task[] = [];
  const opened = new Set<Pending>();
  const open = (group: Pending, outer: Task | undefined): void => {
    opened.add(group);
    for (let entry: Pending | undefined = group; entry; entry = entry.earlier) {
      stack.push({ entry, outer, position: (outer?.position ?? 0) + (entry.sort === "part" ? entry.offset : 0) });
    }
  };
  open(pending, undefined);
  for (let task = stack.pop(); task; task = stack.pop()) {
    if (task.entry.sort === "check") tasks.push(task);
    else if (!opened.has(task.entry.group)) open(task.entry.group, task);
  }
  return tasks;
}

/** Runs a check, and carries its failure out through the groups around it. */
async function perform(task: Task): Promise<LateFailure | undefined> {
  let failure = task.entry.sort === "check" ? await task.entry.check() : undefined;
  for (let { outer } = task; failure && outer; outer = outer.outer) {
    const { entry } = outer;
    if (entry.sort === "part") failure = nest(undefined, entry.key, failure);
    else if (entry.sort === "reworded") failure = reworded(failure, entry.reword);
  }
  return failure && [task.position, failure];
}

/** Runs the checks in order, a few at a time. It starts no more after a rejection, or after `room` failures. */
export async function settle(pending: Pending, room: number, concurrency = 16): Promise<LateFailure[]> {
  const tasks = listTasks(pending);
  const failures: (LateFailure | undefined)[] = [];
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
  await Promise.all(Array.from({ length: Math.min(concurrency, tasks.length) }, work));
  return failures.filter((failure) => failure !== undefined);
}
