import { installSchemaWriter } from "../fluent/standard.ts";
import { writeSchema } from "../json-schema/writer.ts";

export { type JsonSchemaOptions, toJsonSchema } from "../json-schema/to-json-schema.ts";

installSchemaWriter(writeSchema);
