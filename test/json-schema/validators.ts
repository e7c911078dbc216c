import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import type { Decoder } from "emu-decode";

export const DRAFTS = ["draft-2020-12", "draft-07"] as const;
export const TARGETS = [...DRAFTS, "openapi-3.0"] as const;
export const SIDES = ["input", "output"] as const;

export type Target = (typeof TARGETS)[number];
export type Side = (typeof SIDES)[number];
type Schema = Record<string, unknown>;

/** A decoder's schema, without the `$schema` line. */
export function schemaOf(decoder: Decoder<unknown>, side: Side = "input", target: Target = "draft-2020-12"): Schema {
  const { $schema: _, ...schema } = decoder["~standard"].jsonSchema[side]({ target });
  return schema;
}

function strictAjv(Ajv: typeof Ajv07, strictTuples: boolean) {
  // By default Ajv finds inherited keys, and divides in floating point, where 0.3 is no multiple of 0.1.
  const options = { ownProperties: true, multipleOfPrecision: 9, addUsedSchema: false, code: { optimize: false } };
  return addFormats(new Ajv({ strict: true, strictTuples, ...options }));
}

const instances = new Map<string, Ajv07>();

/** Compiles with Ajv in strict mode, which throws for a doubtful schema. `atIndex` needs `openTuples`. */
export function validatorOf(
  decoder: Decoder<unknown>,
  side: Side,
  target: (typeof DRAFTS)[number],
  openTuples = false,
): (value: unknown) => boolean {
  const ajv = instances.get(target + openTuples) ?? strictAjv(target === "draft-07" ? Ajv07 : Ajv2020, !openTuples);
  instances.set(target + openTuples, ajv);
  return ajv.compile(decoder["~standard"].jsonSchema[side]({ target }));
}

/** An OpenAPI 3.0 document that takes the decoder's input and answers with its output. */
export function openApiDocument(decoder: Decoder<unknown>) {
  const schemas: Schema = {};
  const contentOf = (side: Side) => {
    const text = JSON.stringify(schemaOf(decoder, side, "openapi-3.0"));
    const { definitions = {}, ...schema } = JSON.parse(
      text.replaceAll("#/definitions/", `#/components/schemas/${side}.`),
    );
    for (const [name, definition] of Object.entries(definitions)) schemas[`${side}.${name}`] = definition;
    return { "application/json": { schema } };
  };
  const post = {
    requestBody: { content: contentOf("input") },
    responses: { 200: { description: "The decoded value", content: contentOf("output") } },
  };
  return { openapi: "3.0.3", info: { title: "Test", version: "1" }, paths: { "/": { post } }, components: { schemas } };
}

const openApi = new Validator();

/** What is wrong with the decoder's schemas inside an OpenAPI 3.0 document, if anything. */
export async function openApiErrors(decoder: Decoder<unknown>): Promise<unknown> {
  return (await openApi.validate(openApiDocument(decoder))).errors;
}
