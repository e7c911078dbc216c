// React Native's Babel preset cannot read `export * as emu`.
import * as emu from "./api.ts";

export * from "./api.ts";
export type * from "./inferred.ts";
export { emu };
