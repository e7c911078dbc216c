export { model } from "./builder.ts";
export type { ModelBuilder, ModelClass } from "./builder-types.ts";
export type { Model } from "./instance-types.ts";
