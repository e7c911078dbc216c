import { trimUnseen } from "../decoders/typing.ts";
import type { Step } from "./names.ts";

declare const FOREIGN: unique symbol;

/** A file, or whatever else a record holds. Its members are the sender's, so the type lets none be read. */
export type Foreign = { readonly [FOREIGN]: true };

/** What was sent under a name, with nothing lost. It is `undefined` if the name was not sent. */
export type FormValue = TreeNode | string | Foreign | null | undefined;

/** These stay inside `params`. Before user code gets one, `toData` turns it into ordinary arrays and objects. */
export type TreeNode = Blank | Repeated | List | Group | Mixed;

abstract class Tagged {
  /** For each decoder that was asked, what it had to go on here. See `grounds.ts`. */
  declare grounds: Map<object, number> | undefined;
}

/** Goes by class, so that a sender's `{ kind: "group" }` is never taken for one. Only then may `kind` be read. */
export function isTreeNode(value: unknown): value is TreeNode {
  return value instanceof Tagged;
}

/** A field with nothing filled in. */
export class Blank extends Tagged {
  readonly kind = "blank";
  /**
   * A name without `=` is `bare`. An untouched file input is a `file`, and a record's `undefined` is `nothing`. Text with
   * invisible marks and nothing else but spaces is `unseen`.
   */
  declare readonly origin: "text" | "bare" | "file" | "nothing" | "unseen";
  declare readonly text: string;
  /** Under `blank: "keep"`, a bare name is empty text to all but a flag. `unseen` is text to all that do not trim it. */
  declare readonly isKept: boolean;

  constructor(origin: Blank["origin"], text = "", isKept = false) {
    super();
    this.origin = origin;
    this.text = text;
    this.isKept = isKept;
  }
}

/** The values of a name that was sent more than once. */
export class Repeated extends Tagged {
  readonly kind = "repeated";
  declare readonly items: FormValue[];

  constructor(items: FormValue[]) {
    super();
    this.items = items;
  }
}

/** A value sent as `a[][b]`. Which row it is in depends on the decoder. `steps` are those after the first `[]`. */
export class RowField {
  declare readonly steps: readonly Step[];
  declare readonly value: FormValue;

  constructor(steps: readonly Step[], value: FormValue) {
    this.steps = steps;
    this.value = value;
  }
}

export type ListEntry = FormValue | RowField;

/** All the values that a record holds for one name with `[]` in it. */
export interface Column {
  readonly steps: readonly Step[];
  readonly values: readonly FormValue[];
}

/** What was sent as `a[]`, or as an array. */
export class List extends Tagged {
  readonly kind = "list";
  /** Items and fields of rows, in the order sent. */
  declare readonly entries: ListEntry[];
  readonly columns: Column[] = [];
  /** Whether it is a record's array, which some hosts make even for a name that was sent once. */
  declare readonly isHostArray: boolean;

  constructor(entries: ListEntry[] = [], isHostArray = false) {
    super();
    this.entries = entries;
    this.isHostArray = isHostArray;
  }
}

/** What was sent as `a[key]`, and the form as a whole. */
export class Group extends Tagged {
  readonly kind = "group";
  readonly fields = new Map<string, FormValue>();
  /** Whether the keys are names of headers, in lower case. */
  isCaseless = false;
}

/** One name that was sent in more than one of the shapes `a`, `a[]` and `a[key]`. */
export class Mixed extends Tagged {
  readonly kind = "mixed";
  declare values: FormValue;
  declare list: List | undefined;
  declare group: Group | undefined;
}

export function isBlankText(text: string): boolean {
  return text.trim() === "";
}

/** The text itself, or a `Blank` if there is nothing to see in it. */
export function textOrBlank(text: string): string | Blank {
  const first = text.charCodeAt(0);
  if ((first > 0x20 && first < 0x7f) || trimUnseen(text) !== "") return text;
  return isBlankText(text) ? new Blank("text", text) : new Blank("unseen", text, true);
}

export function isBlank(sent: unknown): boolean {
  return sent instanceof Blank ? !sent.isKept : sent instanceof Repeated && sent.items.every(isBlank);
}

/** The shapes that count. `a=&a[]=1` is a list: the blank is only a hidden input's way to send the name. */
export function shapesIn({ values, list, group }: Mixed): FormValue[] {
  return [isBlank(values) ? undefined : values, list, group].filter((shape) => shape !== undefined);
}

/** Whether nothing was filled in, at any depth. Invisible marks count as nothing, unless `keepsMarks`. */
export function isUnfilled(sent: unknown, keepsMarks = false): boolean {
  if (typeof sent === "string") return isBlankText(sent);
  if (!isTreeNode(sent))
    return sent instanceof RowField ? isUnfilled(sent.value, keepsMarks) : sent === undefined || sent === null;
  if (sent.kind === "blank") return !keepsMarks || isBlankText(sent.text);
  if (sent.kind === "group") {
    for (const field of sent.fields.values()) if (!isUnfilled(field, keepsMarks)) return false;
    return true;
  }
  if (sent.kind === "list") for (const { values } of sent.columns) if (!areUnfilled(values, keepsMarks)) return false;
  return areUnfilled(
    sent.kind === "list" ? sent.entries : sent.kind === "mixed" ? shapesIn(sent) : sent.items,
    keepsMarks,
  );
}

function areUnfilled(parts: readonly ListEntry[], keepsMarks: boolean): boolean {
  return parts.every((part) => isUnfilled(part, keepsMarks));
}

/** The `"1"` of a record's `{ a: ["1"] }`, since some hosts make an array for every name. All else stays as it is. */
export function unwrapSingle(sent: FormValue): FormValue {
  if (!(sent instanceof List) || !sent.isHostArray || sent.entries.length > 1 || sent.columns.length > 0) return sent;
  const [only = new Blank("nothing")] = sent.entries;
  return only instanceof RowField || only instanceof Group || only instanceof List ? sent : only;
}
