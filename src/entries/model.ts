export { model } from "../model/builder.ts";
export type { ModelBuilder, ModelClass } from "../model/builder-types.ts";
export type { Model } from "../model/instance-types.ts";
