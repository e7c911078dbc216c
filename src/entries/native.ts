import "./json-schema.ts";
import "./lite-native.ts";

export * from "./lite.ts";
