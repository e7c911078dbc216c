// The SDKs are real. Their `fetch` is ours, so no provider is called.
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import Anthropic from "@anthropic-ai/sdk";
import { jsonSchemaOutputFormat } from "@anthropic-ai/sdk/helpers/json-schema";
import { GoogleGenAI } from "@google/genai";
import { generateText, type LanguageModel, Output, tool } from "ai";
import * as emu from "emu-decode";
import { structuredOutput, toJsonSchema } from "emu-decode/json-schema";
import OpenAI from "openai";
import { standardResponseFormat } from "openai/helpers/standard-schema";
import { afterEach, describe, expect, test, vi } from "vitest";
import * as rules from "../json-schema/provider-rules.ts";

const { string, object } = emu;

const ID = "123e4567-e89b-42d3-a456-426614174000";
const place = object({ id: string.check(emu.uuid()) }).describe({ id: "Place" });

const CASES: [name: string, decoder: emu.Decoder<unknown>, answer: unknown, value: unknown][] = [
  [
    "optional keys and formats",
    object({
      email: string.check(emu.email()),
      site: string.check(emu.url()).optional(),
      code: string.check(emu.pattern(/^a/), emu.pattern(/z$/), emu.pattern(/(?=a)/)).nullish(),
      size: emu.integer.check(emu.min(1)).default(20),
    }),
    { email: "a@example.org", site: null, code: null, size: null },
    { email: "a@example.org", code: null, size: 20 },
  ],
  [
    "containers",
    object({
      point: emu.tuple(emu.number, string),
      counts: emu.record(string, emu.integer),
      filter: emu.json(object({ n: emu.number })),
      tags: emu.list(string).check(emu.minLength(2), emu.unique()),
    }),
    { point: { 0: 1, 1: "a" }, counts: [{ key: "a", value: 1 }], filter: { n: 2 }, tags: ["a", "b"] },
    { point: [1, "a"], counts: { a: 1 }, filter: { n: 2 }, tags: ["a", "b"] },
  ],
  [
    "a named decoder that is used twice, and constants",
    object({ from: place, to: emu.lazy(() => place).describe("Where it ends"), v: emu.match(1), ok: emu.match(true) }),
    { from: { id: ID }, to: { id: ID }, v: 1, ok: true },
    { from: { id: ID }, to: { id: ID }, v: 1, ok: true },
  ],
  [
    "a union at the root",
    emu.oneOf(
      object({ type: emu.match("day"), at: emu.strToDate }).describe({ id: "Day" }),
      object({ type: emu.match("none") }),
    ),
    { value: { type: "day", at: "2025-03-04T00:00:00Z" } },
    { type: "day", at: new Date("2025-03-04") },
  ],
];

const replies = (text: string) => ({
  openAi: {
    id: "1",
    created: 0,
    model: "m",
    choices: [{ index: 0, finish_reason: "stop", message: { role: "assistant", content: text } }],
  },
  anthropic: {
    type: "message",
    id: "1",
    model: "m",
    role: "assistant",
    content: [{ type: "text", text }],
    stop_reason: "end_turn",
    usage: { input_tokens: 1, output_tokens: 1 },
  },
  google: { candidates: [{ content: { role: "model", parts: [{ text }] }, finishReason: "STOP" }] },
});

function providerThatSays(provider: keyof ReturnType<typeof replies>, answer: unknown) {
  const bodies: string[] = [];
  const fetch = async (_url: unknown, init?: RequestInit) => {
    bodies.push(`${init?.body}`);
    return Response.json(replies(JSON.stringify(answer))[provider]);
  };
  return {
    settings: { apiKey: "none", baseURL: "http://localhost", fetch },
    request: () => JSON.parse(bodies[0] as string),
  };
}

const messages = [{ role: "user" as const, content: "Answer." }];

afterEach(() => vi.unstubAllGlobals());

function geminiThatSays(answer: unknown) {
  const { settings, request } = providerThatSays("google", answer);
  vi.stubGlobal("fetch", settings.fetch);
  const { models } = new GoogleGenAI({ vertexai: false, apiKey: "none", httpOptions: { baseUrl: settings.baseURL } });
  return { models, request };
}

const BOTH_WAYS = CASES.flatMap(([name, ...rest]) => [
  [name, "no provider", ...rest] as const,
  [name, "its provider", ...rest] as const,
]);

describe.each(BOTH_WAYS)("%s, for %s", (_name, whom, decoder, answer, value) => {
  const [forOpenAi, forAnthropic, forGoogle] = rules.PROVIDERS.map((provider) =>
    structuredOutput(decoder, whom === "no provider" ? {} : { provider }),
  );
  const ask = async (model: LanguageModel, schema: emu.Decoder<unknown>) =>
    (await generateText({ model, messages, output: Output.object({ schema }) })).output;

  test("through openai", async () => {
    const { settings, request } = providerThatSays("openAi", answer);
    const completion = await new OpenAI(settings).chat.completions.parse({
      model: "m",
      messages,
      response_format: standardResponseFormat(forOpenAi, "answer"),
    });
    expect(rules.openAi(request().response_format.json_schema.schema)).toEqual([]);
    expect(completion.choices[0]?.message.parsed).toEqual(value);
  });

  test("through Anthropic's SDK", async () => {
    const { settings, request } = providerThatSays("anthropic", answer);
    const format = jsonSchemaOutputFormat(toJsonSchema(forAnthropic) as { type: "object" });
    const message = await new Anthropic(settings).messages.parse({
      model: "m",
      max_tokens: 99,
      messages,
      output_config: { format },
    });
    expect(rules.anthropic(request().output_config.format.schema)).toEqual([]);
    expect(forAnthropic.runOrThrow(message.parsed_output)).toEqual(value);
  });

  test("through the AI SDK, to OpenAI", async () => {
    const { settings, request } = providerThatSays("openAi", answer);
    expect(await ask(createOpenAI(settings).chat("gpt-4o"), forOpenAi)).toEqual(value);
    expect(rules.openAi(request().response_format.json_schema.schema)).toEqual([]);
  });

  test("through the AI SDK, to Anthropic", async () => {
    const { settings, request } = providerThatSays("anthropic", answer);
    expect(await ask(createAnthropic(settings)("claude-sonnet-4-5"), forAnthropic)).toEqual(value);
    expect(rules.anthropic(request().output_config.format.schema)).toEqual([]);
  });

  test("through the AI SDK, to Google", async () => {
    const { settings, request } = providerThatSays("google", answer);
    expect(await ask(createGoogleGenerativeAI(settings)("gemini-2.5-flash"), forGoogle)).toEqual(value);
    expect(rules.googleOpenApi(request().generationConfig.responseSchema)).toEqual([]);
  });
});

describe.each(CASES)("%s, where the SDK sends the schema as it is", (_name, decoder, answer, value) => {
  test("through Google's SDK, as an answer and as a tool", async () => {
    const structured = structuredOutput(decoder, { provider: "google" });
    const schema = toJsonSchema(structured);
    const { models, request } = geminiThatSays(answer);
    const { text } = await models.generateContent({
      model: "m",
      contents: "Answer.",
      config: {
        responseMimeType: "application/json",
        responseJsonSchema: schema,
        tools: [{ functionDeclarations: [{ name: "act", parametersJsonSchema: schema }] }],
      },
    });
    const { generationConfig, tools } = request();
    for (const sent of [generationConfig.responseJsonSchema, tools[0].functionDeclarations[0].parametersJsonSchema])
      expect(rules.objectionsOf("google", sent)).toEqual([]);
    expect(emu.json(structured).runOrThrow(text)).toEqual(value);
  });

  test("through the AI SDK, as a strict tool of Anthropic's", async () => {
    const { settings, request } = providerThatSays("anthropic", answer);
    const act = tool({ inputSchema: structuredOutput(decoder, { provider: "anthropic" }), strict: true });
    await generateText({ model: createAnthropic(settings)("claude-sonnet-4-5"), messages, tools: { act } });
    expect(request().tools[0].strict).toBe(true);
    expect(rules.objectionsOf("anthropic", request().tools[0].input_schema)).toEqual([]);
  });

  test("the plain schema breaks OpenAI's rules", () => {
    expect(rules.openAi(toJsonSchema(decoder))).not.toEqual([]);
  });
});

test("Anthropic's SDK takes the plain schema of an email address, and of a union of objects", () => {
  for (const decoder of [object({ to: string.check(emu.email()) }), object({ a: string }).or(object({ b: string }))])
    expect(jsonSchemaOutputFormat(toJsonSchema(decoder) as { type: "object" }).type).toBe("json_schema");
});

test("recursion reaches Google through its own SDK, and not through the AI SDK's output", async () => {
  const chain: emu.Decoder<unknown> = object({ name: string, next: emu.lazy(() => chain).optional() });
  const schema = structuredOutput(chain, { provider: "google" });
  const { models, request } = geminiThatSays({ name: "a" });
  const config = { responseMimeType: "application/json", responseJsonSchema: toJsonSchema(schema) };
  await models.generateContent({ model: "m", contents: "Answer.", config });
  expect(rules.objectionsOf("google", request().generationConfig.responseJsonSchema)).toEqual([]);

  const model = createGoogleGenerativeAI(providerThatSays("google", {}).settings)("gemini-2.5-flash");
  await expect(generateText({ model, messages, output: Output.object({ schema }) })).rejects.toThrow(/recursive/);
});
