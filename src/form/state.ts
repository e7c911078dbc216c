/** The name of a field, and some text. */
export type Entry = readonly [name: string, text: string];

/**
 * What was typed into a form, and what is wrong with it, as plain JSON. Read it through `view`.
 *
 * @example
 * import { type FormState, form } from "emu-decode/form";
 * const { state }: { state: FormState } = await form(emu.object({ age: emu.strToInt })).submit("age=7&x=1");
 * state; // => { values: [["age", "7"]], errors: [] }
 */
export interface FormState {
  readonly values: readonly Entry[];
  readonly errors: readonly Entry[];
}

function isEntry(entry: unknown): entry is Entry {
  return Array.isArray(entry) && typeof entry[0] === "string" && typeof entry[1] === "string";
}

/** A state may have been through a stranger's hands, as that of `useActionState` has. What is malformed is left out. */
export function wellFormed(state: unknown): FormState {
  const { values, errors } = Object(state);
  const entriesIn = (list: unknown) => (Array.isArray(list) ? list.filter(isEntry) : []);
  return { values: entriesIn(values), errors: entriesIn(errors) };
}
