import { APPEND, type Step } from "./names.ts";
import { type FormValue, Group, isTreeNode, List, type ListEntry, Mixed, Repeated, RowField } from "./tree.ts";

/** The group under a key, which is made if need be. Whatever else was sent there stays beside it. */
function groupUnder(parent: Group, key: string): Group {
  const earlier = parent.fields.get(key);
  const found = earlier instanceof Mixed ? earlier.group : earlier;
  return found instanceof Group ? found : addAtKey(parent, key, new Group());
}

function listUnder(parent: Group, key: string): List {
  const earlier = parent.fields.get(key);
  const found = earlier instanceof Mixed ? earlier.list : earlier;
  return found instanceof List ? found : addAtKey(parent, key, new List());
}

function asMixed(sent: FormValue): Mixed {
  return sent instanceof Mixed ? sent : Object.assign(new Mixed(), { [shapeOf(sent)]: sent });
}

/** Whether it was sent as `a`, as `a[]`, as `a[key]`, or as several of those. */
function shapeOf(sent: FormValue): "values" | "list" | "group" | "mixed" {
  return !isTreeNode(sent) || sent.kind === "blank" || sent.kind === "repeated" ? "values" : sent.kind;
}

/** Joins what was sent under one name at two times. It may grow `earlier`. */
function merge(earlier: FormValue, later: FormValue): FormValue {
  if (earlier === undefined || later === undefined) return earlier === undefined ? later : earlier;
  if (shapeOf(earlier) === "values" && shapeOf(later) === "values") {
    const repeats = earlier instanceof Repeated ? earlier : new Repeated([earlier]);
    for (const value of later instanceof Repeated ? later.items : [later]) repeats.items.push(value);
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
  const [shapes, { values, list, group }] = [asMixed(earlier), asMixed(later)];
  return Object.assign(shapes, {
    values: merge(shapes.values, values),
    list: merge(shapes.list, list),
    group: merge(shapes.group, group),
  });
}

function addAtKey<Value extends FormValue>(group: Group, key: string, value: Value): Value {
  const earlier = group.fields.get(key);
  group.fields.set(key, earlier === undefined ? value : merge(earlier, value));
  return value;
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
export function addAtSteps(root: Group, steps: readonly Step[], value: FormValue): void {
  const position = steps.indexOf(APPEND);
  const last = steps.length - 1;
  if (position < 0) addAtKey(groupAt(root, steps, last), steps[last] as string, value);
  else listAt(root, steps, position).entries.push(entryOf(steps.slice(position + 1), value));
}

export function entryOf(steps: readonly Step[], value: FormValue): ListEntry {
  return steps.length === 0 ? value : new RowField(steps, value);
}
