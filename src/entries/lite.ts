export * from "./api.ts";
export * as emu from "./api.ts";
export type * from "./inferred.ts";
