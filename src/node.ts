import "./compile/index.ts";

export * from "./index.ts";
