// Prints, as JSON, how long fromJsonSchema takes on real schemas, beside Ajv and @cfworker/json-schema.
import assert from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Validator } from "@cfworker/json-schema";
import Ajv from "ajv";
import Ajv04 from "ajv-draft-04";
import { fromJsonSchema } from "../dist/json-schema.js";
import { timerOf } from "./timing.js";
import { workloads } from "./workloads.js";

const require = createRequire(import.meta.url);
const copyOf = (value) => JSON.parse(JSON.stringify(value));

const webhooks = require("@octokit/webhooks-schemas");
const pullRequest = { ...webhooks, oneOf: webhooks.definitions.pull_request_event.oneOf };
const payloads = workloads.webhooks.inputs();
const descriptions = new URL("node_modules/@readme/oas-examples/3.0/json/", import.meta.url);

/** `wanted` is the verdict of the inputs that count. */
const CASES = {
  "GitHub webhooks": { schema: pullRequest, inputs: payloads, wanted: true },
  "GitHub webhooks with a fault": {
    schema: pullRequest,
    inputs: payloads.map((payload) => ({ ...payload, sender: { ...payload.sender, id: "1" } })),
    wanted: false,
  },
  GeoJSON: { schema: require("geojson-schema/GeoJSON.json"), inputs: workloads.geojson.inputs(), wanted: true },
  "OpenAPI 3.0 documents": {
    schema: require("@apidevtools/openapi-schemas").openapiV3,
    inputs: readdirSync(descriptions)
      .filter((name) => name.endsWith(".json"))
      .map((name) => JSON.parse(readFileSync(new URL(name, descriptions), "utf8"))),
    wanted: true,
  },
  "Schemas, by draft 7": {
    schema: require("ajv/dist/refs/json-schema-draft-07.json"),
    inputs: Object.values(webhooks.definitions),
    wanted: true,
  },
};

const isDraft4 = (schema) => schema.$schema.includes("draft-04");

/** Each loads a schema, and gives a function from an input to its verdict. None checks formats, or the schema itself. */
const LOADERS = {
  emu(schema) {
    const decoder = fromJsonSchema(schema);
    return (input) => decoder.run(input).ok;
  },
  Ajv: (schema) =>
    new (isDraft4(schema) ? Ajv04 : Ajv)({
      strict: false,
      validateFormats: false,
      validateSchema: false,
      meta: false,
    }).compile(schema),
  cfworker(schema) {
    const validator = new Validator(schema, isDraft4(schema) ? "4" : "7");
    return (input) => validator.validate(input).valid;
  },
};

/** `@cfworker/json-schema` has no switch for formats. */
const withoutFormats = (schema) =>
  JSON.parse(JSON.stringify(schema), (key, value) =>
    key === "format" && typeof value === "string" ? undefined : value,
  );

const figures = {};
const timers = [];
for (const [title, { schema: source, inputs: all, wanted }] of Object.entries(CASES)) {
  const schema = withoutFormats(source);
  const loaded = Object.entries(LOADERS).map(([library, load]) => [library, load(copyOf(schema))]);
  const judge = Object.fromEntries(loaded).Ajv;
  const inputs = copyOf(all).filter((input) => judge(input) === wanted);
  figures[title] = { inputs: inputs.length, hot: {}, load: {} };
  for (const [library, validate] of loaded) {
    assert.ok(
      inputs.every((input) => validate(input) === wanted),
      `${library} disagrees on ${title}`,
    );
    timers.push({ title, library, timer: timerOf(validate, inputs), schema });
  }
}

// All schemas run in one process, and the libraries take turns. A figure is that of the fastest turn.
for (const { timer } of timers) timer.warmUp(1000);
for (let turn = 0; turn < 6; turn++) {
  for (const { title, library, timer, schema } of timers) {
    const { hot, load } = figures[title];
    hot[library] = Math.min(hot[library] ?? Number.POSITIVE_INFINITY, timer.time(10));
    if (!CASES[title].wanted || turn % 2 === 0) continue;
    const [copy, start] = [copyOf(schema), performance.now()];
    LOADERS[library](copy)(null);
    load[library] = Math.min(load[library] ?? Number.POSITIVE_INFINITY, performance.now() - start);
  }
}
console.log(JSON.stringify(figures));
