import { startRun } from "../engine/run.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Key } from "../support/values.ts";
import { nestParams } from "./carriers.ts";
import { installInspector } from "./inspector.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { plainOf } from "./plain.ts";
import { rowsOf } from "./rows.ts";
import { settingsOf } from "./settings.ts";
import { Blank, Group, List, Part, Repeats, type Sent, Shapes, shapesIn } from "./tree.ts";

function open(value: unknown): unknown {
  // Rows are made once, and with the guess that a "0" before a "1" under one name is a checkbox.
  if (value instanceof List) return rowsOf(value, () => true);
  if (value instanceof Repeats) return value.items;
  return value instanceof Part ? FAILED : nestParams(value, settingsOf(), startRun(undefined));
}

function child(part: Sent, key: Key): unknown {
  const group = part instanceof Shapes ? part.group : part;
  const sent = group instanceof Group ? lookUp(group, nameOf(`${key}`, true)) : undefined;
  if (sent === undefined) return FAILED;
  return sent instanceof Shapes && shapesIn(sent).length === 1 ? shapesIn(sent)[0] : sent;
}

/** Lets `explain` look into forms, and returns its argument. Marked pure, a call stays in a bundle only with that. */
export function withInspector<T>(value: T): T {
  installInspector({
    isPart: (sent) => sent instanceof Part,
    open,
    child,
    plain: (part) => (part instanceof Blank ? part.text : plainOf(part)),
  });
  return value;
}
