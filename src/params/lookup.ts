import { APPEND, parseName, type Step, type Steps, withoutMark } from "./names.ts";
import { rowsOf } from "./rows.ts";
import { Blank, type FormValue, Group, isBlank, List, Mixed, shapesIn } from "./tree.ts";

/** What was sent under the steps of a name. A `[]` on the way gathers the values of all rows. */
function sentAt(root: FormValue, steps: readonly Step[]): FormValue {
  let sent = root;
  for (const [level, step] of steps.entries()) {
    const holder = sent instanceof Mixed ? sent[step === APPEND ? "list" : "group"] : sent;
    if (step !== APPEND) {
      sent = holder instanceof Group ? holder.fields.get(step) : undefined;
      continue;
    }
    // Some hosts have taken the `[]` off already.
    if (!(holder instanceof List) || level === steps.length - 1) return level === steps.length - 1 ? holder : undefined;
    const entries = rowsOf(holder)?.map((row) => sentAt(row, steps.slice(level + 1)) ?? new Blank("nothing"));
    return entries ? new List(entries, true) : holder;
  }
  return sent;
}

/** A decoder's key, as a form may spell it. */
export interface Name {
  readonly key: string;
  /** Set if the key reads as a nested name, like `hub.mode` or `page[size]`, or starts with a byte order mark. */
  readonly steps: Steps | undefined;
}

export function nameOf(key: string, dots: boolean): Name {
  const name = withoutMark(key);
  return { key, steps: parseName(name, dots) ?? (name === key ? undefined : [name]) };
}

export function lookUp(group: Group, { key, steps }: Name): FormValue {
  const sent = group.fields.get(group.isCaseless ? key.toLowerCase() : key);
  return sent === undefined && steps !== undefined ? sentAt(group, steps) : sent;
}

/** What is left of the names that start with the key. */
export function namesUnder(key: string, names: readonly (readonly Step[])[]): Step[][] {
  return names.filter(([step]) => step === key).map((steps) => steps.slice(1));
}

/** Whether the names, which start at this value, leave nothing in it unread. */
export function isAllRead(sent: FormValue, names: readonly (readonly Step[])[]): boolean {
  if (isBlank(sent) || names.some(([step]) => step === undefined || step === APPEND)) return true;
  if (sent instanceof Mixed) return shapesIn(sent).every((shape) => isAllRead(shape, names));
  if (!(sent instanceof Group) || names.length === 0) return false;
  return [...sent.fields].every(([key, inner]) => isAllRead(inner, namesUnder(key, names)));
}
