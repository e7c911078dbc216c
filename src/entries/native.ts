import "./json-schema.ts";

export * from "./lite-native.ts";
