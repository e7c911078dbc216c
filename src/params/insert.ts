import { APPEND, type Step } from "./names.ts";
import { Cell, Group, List, Repeats, type Sent, Shapes } from "./tree.ts";

/** The group under a key, which is made if need be. Whatever else was sent there stays beside it. */
function groupUnder(parent: Group, key: string): Group {
  const earlier = parent.fields.get(key);
  if (earlier instanceof Group) return earlier;
  if (earlier instanceof Shapes && earlier.group) return earlier.group;
  const group = new Group();
  parent.fields.set(key, merge(earlier, group));
  return group;
}

function listUnder(parent: Group, key: string): List {
  const earlier = parent.fields.get(key);
  if (earlier instanceof List) return earlier;
  if (earlier instanceof Shapes && earlier.list) return earlier.list;
  const list = new List();
  parent.fields.set(key, merge(earlier, list));
  return list;
}

function asShapes(sent: Sent): Shapes {
  if (sent instanceof Shapes) return sent;
  return Object.assign(new Shapes(), {
    [sent instanceof Group ? "group" : sent instanceof List ? "list" : "values"]: sent,
  });
}

function isValues(sent: Sent): boolean {
  return !(sent instanceof Group || sent instanceof List || sent instanceof Shapes);
}

/** Joins what was sent under one name at two times. It may grow `earlier`. */
function merge(earlier: Sent, later: Sent): Sent {
  if (earlier === undefined || later === undefined) return earlier === undefined ? later : earlier;
  if (isValues(earlier) && isValues(later)) {
    const repeats = earlier instanceof Repeats ? earlier : new Repeats([earlier]);
    for (const value of later instanceof Repeats ? later.items : [later]) repeats.items.push(value);
    return repeats;
  }
  if (earlier instanceof Group && later instanceof Group) {
    for (const [key, value] of later.fields) addAtKey(earlier, key, value);
    return earlier;
  }
  if (earlier instanceof List && later instanceof List) {
    for (const entry of later.entries) earlier.entries.push(entry);
    return earlier;
  }
  const [shapes, { values, list, group }] = [asShapes(earlier), asShapes(later)];
  return Object.assign(shapes, {
    values: merge(shapes.values, values),
    list: merge(shapes.list, list),
    group: merge(shapes.group, group),
  });
}

function addAtKey(group: Group, key: string, value: Sent): void {
  const earlier = group.fields.get(key);
  group.fields.set(key, earlier === undefined ? value : merge(earlier, value));
}

/** The group in which the key at `end` stands. */
function groupAt(root: Group, steps: readonly Step[], end: number): Group {
  let group = root;
  for (let level = 0; level < end; level++) group = groupUnder(group, steps[level] as string);
  return group;
}

/** The list that the `[]` at `position` stands for. */
export function listAt(root: Group, steps: readonly Step[], position: number): List {
  return listUnder(groupAt(root, steps, position - 1), steps[position - 1] as string);
}

/** Adds a value under steps that start with a key. */
export function addAtSteps(root: Group, steps: readonly Step[], value: Sent): void {
  const position = steps.indexOf(APPEND);
  const last = steps.length - 1;
  if (position < 0) addAtKey(groupAt(root, steps, last), steps[last] as string, value);
  else listAt(root, steps, position).entries.push(entryOf(steps.slice(position + 1), value));
}

export function entryOf(steps: readonly Step[], value: Sent): Sent {
  return steps.length === 0 ? value : new Cell(steps, value);
}
