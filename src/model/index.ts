export { model } from "./builder.ts";
export type { Model, ModelBuilder, ModelClass } from "./types.ts";
