export * from "./api.ts";
export * as emu from "./api.ts";
