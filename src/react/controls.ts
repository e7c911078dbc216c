import { isWithin } from "../form/place.ts";
import { ADD } from "../form/rows.ts";
import type { Entry } from "../form/state.ts";
import type { Field } from "../form/types.ts";
import type { Focus } from "./page.ts";

// All that the hook does to the DOM.

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** The field of an input's name, if the form has one. */
export type FieldNamed = (name: string) => Field | undefined;

function controlsOf(form: HTMLFormElement): Control[] {
  return [...form.querySelectorAll<Control>("input:not([type=hidden]), select, textarea")];
}

const isEnabled = (control: Control): boolean => !control.matches(":disabled");

export const hasDisabled = (form: HTMLFormElement): boolean => !controlsOf(form).every(isEnabled);

/** The entries that the form cannot send, as their input is disabled or not drawn. */
export function withoutInput(form: HTMLFormElement, entries: readonly Entry[]): Entry[] {
  // The boxes named `tags` are the inputs of `tags[0]`.
  const stem = (name: string) => name.replace(/\[\d+\]$/, "");
  const names = new Set([...form.querySelectorAll<Control>("[name]:enabled")].map(({ name }) => stem(name)));
  return entries.filter(([name]) => !names.has(stem(name)));
}

/** Whether a field that loses the focus is done with, and its message would not get in the way. */
export function isLeft(control: Control, next: Control | null): boolean {
  const page = control.ownerDocument;
  // The window has lost the focus, as to a file dialog; or the next box of the same group has it.
  if (page.activeElement === control || next?.name === control.name) return false;
  // A message would move the button from under the pointer. Safari gives a pressed button no focus.
  return page.querySelector(":is(button, [type=submit]):active") === null;
}

/**
 * Sets each control to its field's value. React does not: it never updates the default of a `<select>`, nor that of a
 * number input with the focus.
 */
export function fill(form: HTMLFormElement, fieldNamed: FieldNamed): void {
  for (const control of controlsOf(form)) {
    const field = control.name ? fieldNamed(control.name) : undefined;
    if (field === undefined) continue;
    if (control instanceof HTMLSelectElement) {
      for (const option of control.options) option.defaultSelected = field.option(option.value).selected === true;
      for (const option of control.options) option.selected = option.defaultSelected;
    } else if (control instanceof HTMLInputElement && (control.type === "checkbox" || control.type === "radio")) {
      control.checked = field.input(control.type, control.value).checked === true;
    } else {
      const { value = "" } = field.input(control.type);
      control.defaultValue = value;
      if (control.value !== value) control.value = value;
    }
  }
}

/** A number input with "1e" in it sends nothing, which would pass for a blank. The browser says what is wrong. */
export function reportsUnreadable(form: HTMLFormElement): boolean {
  return controlsOf(form).some((control) => control.validity.badInput && !control.reportValidity());
}

/** The first control with a fault of its own; else the first inside a group with one; else the message itself. */
function firstFault(form: HTMLFormElement, root: Field, fieldNamed: FieldNamed): HTMLElement | null | undefined {
  const names = root.summary().map(({ name }) => name);
  const faulty = new Set(names);
  const controls = controlsOf(form).filter(isEnabled);
  const [first = ""] = names;
  const control =
    controls.find(({ name }) => name && faulty.has(name)) ??
    controls.find(({ name }) => first && isWithin(name, first));
  const message = control ? undefined : form.ownerDocument.getElementById(fieldNamed(first)?.errorId ?? "");
  if (message) message.tabIndex = -1;
  return control ?? message;
}

export function focusTarget(
  form: HTMLFormElement,
  { to, list = "" }: Focus,
  root: Field,
  fieldNamed: FieldNamed,
): HTMLElement | null | undefined {
  if (to === "fault") return firstFault(form, root, fieldNamed);
  const row = to === "last row" ? fieldNamed(list)?.rows().at(-1) : undefined;
  const buttons = [...form.querySelectorAll<HTMLButtonElement>(`[name="${ADD}"]`)];
  const control = row && controlsOf(form).find(({ name }) => isWithin(name, row.name));
  return control ?? buttons.find(({ value }) => value === list);
}
