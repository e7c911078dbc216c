import "./json-schema.ts";

export * from "./lite.ts";
