export { form } from "../form/form.ts";
export { initialState } from "../form/initial-state.ts";
export type { FormState } from "../form/state.ts";
export type { Field, Form, FormOptions, SubmitResult } from "../form/types.ts";
