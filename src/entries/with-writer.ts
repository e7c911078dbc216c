import { installSchemaWriter } from "../fluent/standard.ts";
import { writeSchema } from "../json-schema/writer.ts";

/** Turns the JSON Schema writer on, and returns its argument. The build says why: see `scripts/build/modules.ts`. */
export function withWriter<T>(value: T): T {
  installSchemaWriter(writeSchema);
  return value;
}
