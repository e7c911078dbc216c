import type { Constraints } from "../constraints/attributes.ts";
import type { Options } from "../engine/options.ts";
import type { AnyInput } from "../fluent/types.ts";
import type { Complaint } from "../issues/complaints.ts";
import type { Issue } from "../issues/issue.ts";
import type { PlatformFile, PlatformFormData } from "../params/platform.ts";
import type { ParamsOptions } from "../params/settings.ts";
import type { FormState } from "./state.ts";

/**
 * The options of `params`, and those of a whole form.
 *
 * @example
 * import { type FormOptions, form } from "emu-decode/form";
 * const options: FormOptions = { id: "login", secret: [/password/i, "pin"] };
 * form(emu.object({ pin: emu.string }), options).view().field("pin").id; // => "login-pin"
 */
export interface FormOptions extends ParamsOptions {
  /** The wording of the errors, such as a language pack. */
  readonly messages?: Options["messages"];
  /** The start of every id. Default `"form"`. */
  readonly id?: string | undefined;
  /** The fields that no state holds, by key, by name or by a pattern for the name. Default `[/password/i]`. */
  readonly secret?: readonly (string | RegExp)[] | undefined;
}

/**
 * What `submit` gives. `reject` makes a state with the server's own messages.
 *
 * @example
 * import { form, type SubmitResult } from "emu-decode/form";
 * const result: SubmitResult<{ user: string }> = await form(emu.object({ user: emu.string })).submit("user=ada");
 * result.ok && result.reject({ path: ["user"], message: "Unknown." }).errors; // => [["user", "Unknown."]]
 */
export type SubmitResult<Output> =
  | {
      ok: true;
      value: Output;
      state: FormState;
      reject(complaints: boolean | string | Complaint | readonly Complaint[]): FormState;
    }
  | { ok: false; issues: Issue[]; state: FormState };

/**
 * A decoder as a whole form.
 *
 * @example
 * import { type Form, form } from "emu-decode/form";
 * const search: Form<{ q: string }, { q: string }> = form(emu.object({ q: emu.string }));
 * search.view().field("q").name; // => "q"
 */
export interface Form<out Output, in out Input = AnyInput> {
  /** Decodes what `params` takes, with async checks awaited. */
  submit(data: unknown, options?: Options): Promise<SubmitResult<Output>>;
  /** The root field, with the values and messages of the state. */
  view(state?: FormState | null): Field<Input>;
}

/** The Input of `formData(d)` has no keys, so the fields of that form take any. */
export type InputOfForm<Input> = [Input] extends [PlatformFormData] ? unknown : Input;

type Item<T> = T extends readonly (infer Each)[] ? Each : never;

/** A `list` also takes one item by itself, which is no way to draw it. */
type Drawn<T> = Exclude<NonNullable<T>, Item<T>>;

type OwnKeys<T> = T extends readonly unknown[]
  ? number
  : T extends PlatformFile | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? never
    : T extends object
      ? keyof T & (string | number)
      : never;

type KeyIn<T> = unknown extends T ? string | number : OwnKeys<Drawn<T>>;

type OwnValue<T, K> = T extends object ? (K extends keyof T ? T[K] : never) : never;

type ValueIn<T, K> = unknown extends T ? unknown : OwnValue<Drawn<T>, K>;

type ValueAt<T, Path> = Path extends readonly [infer K, ...infer Rest] ? ValueAt<ValueIn<T, K>, Rest> : T;

/** The path itself, or in place of its first wrong key those that may stand there. */
type Mended<T, Path> = Path extends readonly [infer K, ...infer Rest]
  ? K extends KeyIn<T>
    ? [K, ...Mended<ValueIn<T, K>, Rest>]
    : [KeyIn<T>, ...Rest]
  : [];

interface Identified {
  name: string;
  id: string;
  "aria-invalid"?: true;
  "aria-describedby"?: string;
}

// Under `useForm`, `defaultValue` and `defaultChecked` take the place of `value`, `checked` and `selected`.

export interface InputAttributes extends Identified, Constraints {
  type?: string;
  value?: string;
  checked?: boolean;
  defaultValue?: string;
  defaultChecked?: boolean;
}

export interface SelectAttributes extends Identified, Pick<Constraints, "required" | "multiple"> {
  defaultValue?: string | string[];
}

export interface OptionAttributes {
  value: string;
  selected?: boolean;
}

export interface TextareaAttributes extends Identified, Pick<Constraints, "required" | "minLength" | "maxLength"> {
  defaultValue?: string;
}

export interface ButtonAttributes {
  type: "submit";
  name: string;
  value: string;
  formNoValidate: true;
}

/** What a radio, a box or an option sends. */
export type Choice = string | number | boolean;

/** One message of a form, and its field. */
export interface SummaryItem {
  name: string;
  id: string;
  label: string | undefined;
  message: string;
}

/**
 * A field, a group, a list, a row or the whole form, as a page draws it.
 *
 * @example
 * import { type Field, form } from "emu-decode/form";
 * const age: Field<string> = form(emu.object({ age: emu.strToInt })).view().field("age");
 * age.input("number"); // => { name: "age", id: "form-age", type: "number", required: true, step: 1, value: "" }
 */
export interface Field<Input = unknown> {
  readonly name: string;
  readonly id: string;
  /** For the element that shows `errors`. */
  readonly errorId: string;
  /** The `title` from `describe`. */
  readonly label: string | undefined;
  /** Its text, or `""`. */
  readonly value: string;
  /** All of its texts, as for a group of boxes. */
  readonly values: readonly string[];
  readonly errors: readonly string[];

  /** A field inside it. In a union, that of any branch. */
  field<const Path extends readonly (string | number)[]>(
    ...keys: Path extends Readonly<Mended<Input, Path>> ? Path : Mended<Input, Path>
  ): Field<ValueAt<Input, Path>>;
  /** The rows of a list. A row keeps its name when another is removed. */
  rows(): Field<ValueIn<Input, number>>[];

  /** `value` is for a radio, or one box of a group. */
  input(type?: string, value?: Choice): InputAttributes;
  select(): SelectAttributes;
  option(value: Choice): OptionAttributes;
  /** Outside `useForm`, the element's child is `field.value`. */
  textarea(): TextareaAttributes;

  /** For a list. */
  addButton(): ButtonAttributes;
  /** For a row. */
  removeButton(): ButtonAttributes;
  /** For a row: a hidden input that keeps it even if its other inputs send nothing. */
  hidden(): { type: "hidden"; name: string; value: string };
  /** A hidden button to draw first. Enter presses a form's first button, which must not be "Remove". */
  defaultButton(): { type: "submit"; hidden: true };
  /** Every message at this field or inside it, in order. */
  summary(): SummaryItem[];
}
