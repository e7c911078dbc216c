import "./compile.ts";

export * from "./lite.ts";
