import { installSchemaWriter } from "../fluent/standard.ts";
import { writeSchema } from "../json-schema/writer.ts";

export { type FromJsonSchemaOptions, fromJsonSchema } from "../json-schema/reading/from-json-schema.ts";
export { type StructuredOutputOptions, structuredOutput } from "../json-schema/structured/structured-output.ts";
export { type JsonSchemaOptions, toJsonSchema } from "../json-schema/to-json-schema.ts";

installSchemaWriter(writeSchema);
