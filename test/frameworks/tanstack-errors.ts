import type { AnyFormState } from "@tanstack/form-core";

type Form = { state: AnyFormState; handleSubmit(): Promise<void> };

/** Submits the form, and gives the messages of each field that has some. */
export async function submit(form: Form): Promise<Record<string, string[]>> {
  await form.handleSubmit();
  return shownErrors(form);
}

export function shownErrors(form: Form): Record<string, string[]> {
  const shown: Record<string, string[]> = {};
  for (const [name, meta] of Object.entries(form.state.fieldMeta)) {
    if (meta?.errors.length) shown[name] = meta.errors.map((issue: { message: string }) => issue.message);
  }
  return shown;
}
