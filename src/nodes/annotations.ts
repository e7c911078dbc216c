/**
 * What `describe` adds to a decoder's JSON Schema.
 *
 * @example
 * const about: emu.Annotations = { title: "Port", deprecated: true };
 * emu.number.describe(about)["~standard"].jsonSchema.input({ target: "openapi-3.0" }); // => { type: "number", ...about }
 */
export interface Annotations {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
  readonly format?: string | undefined;
  readonly readOnly?: boolean | undefined;
  readonly writeOnly?: boolean | undefined;
  /** Names the schema among the definitions; its uses refer to it there. */
  readonly id?: string | undefined;
}
