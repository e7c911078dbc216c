import type { Step } from "./names.ts";

/**
 * What was sent under a name, with nothing lost: a plain value, such as text or a file, or a `Part`. Parts stay inside
 * `params`. Before user code gets one, `plainOf` turns it into ordinary arrays and objects.
 */
export type Sent = unknown;

export abstract class Part {}

/** A field with nothing filled in. */
export class Blank extends Part {
  /** A name without `=` is `bare`. An untouched file input is a `file`, and a record's `undefined` is `nothing`. */
  readonly origin: "text" | "bare" | "file" | "nothing";
  readonly text: string;
  /** Under `blank: "keep"`, a bare name is empty text to all but a flag. */
  readonly isKept: boolean;

  constructor(origin: Blank["origin"], text = "", isKept = false) {
    super();
    this.origin = origin;
    this.text = text;
    this.isKept = isKept;
  }
}

/** The values of a name that was sent more than once. */
export class Repeats extends Part {
  readonly items: Sent[];

  constructor(items: Sent[]) {
    super();
    this.items = items;
  }
}

/** A value sent as `a[][b]`. Which row it is in depends on the decoder. `steps` are those after the first `[]`. */
export class Cell {
  readonly steps: readonly Step[];
  readonly value: Sent;

  constructor(steps: readonly Step[], value: Sent) {
    this.steps = steps;
    this.value = value;
  }
}

/** All the values that a record holds for one name with `[]` in it. */
export interface Column {
  readonly steps: readonly Step[];
  readonly values: readonly Sent[];
}

/** What was sent as `a[]`, or as an array. */
export class List extends Part {
  /** Items and cells, in the order sent. */
  readonly entries: Sent[];
  readonly columns: Column[] = [];
  /** Whether it is a record's array, which some hosts make even for a name that was sent once. */
  readonly isGathered: boolean;

  constructor(entries: Sent[] = [], isGathered = false) {
    super();
    this.entries = entries;
    this.isGathered = isGathered;
  }
}

/** What was sent as `a[key]`, and the form as a whole. */
export class Group extends Part {
  readonly fields = new Map<string, Sent>();
  /** Whether the keys are names of headers, in lower case. */
  isCaseless = false;
}

/** One name that was sent in more than one of the shapes `a`, `a[]` and `a[key]`. */
export class Shapes extends Part {
  values: Sent;
  list: List | undefined;
  group: Group | undefined;
}

export function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && text.trim() === "";
}

export function isBlank(sent: Sent): boolean {
  return sent instanceof Blank ? !sent.isKept : sent instanceof Repeats && sent.items.every(isBlank);
}

/** The shapes that count. A blank beside a list or a group is only a hidden input's way to send the name. */
export function shapesIn({ values, list, group }: Shapes): Sent[] {
  return [isBlank(values) ? undefined : values, list, group].filter((shape) => shape !== undefined);
}

/** Whether nothing was filled in, at any depth. */
export function isUnfilled(sent: Sent): boolean {
  if (sent instanceof Cell) return isUnfilled(sent.value);
  if (sent instanceof Repeats) return sent.items.every(isUnfilled);
  if (sent instanceof List) return [...sent.entries, ...sent.columns.flatMap(({ values }) => values)].every(isUnfilled);
  if (sent instanceof Group) return [...sent.fields.values()].every(isUnfilled);
  if (sent instanceof Shapes) return shapesIn(sent).every(isUnfilled);
  return (
    sent === undefined || sent === null || sent instanceof Blank || (typeof sent === "string" && isBlankText(sent))
  );
}
