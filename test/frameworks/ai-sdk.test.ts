import { asSchema, generateText, Output, tool } from "ai";
import { MockLanguageModelV3 } from "ai/test";
import { Ajv } from "ajv";
import * as emu from "emu-decode";
import { expect, expectTypeOf, test } from "vitest";
import { category, type Vector, wind, windSchema } from "./decoders.ts";

type Reply = Awaited<ReturnType<MockLanguageModelV3["doGenerate"]>>;

/** The SDK is real. Only the provider behind it is scripted, as a real one needs a network and a key. */
function modelThatSays(part: Reply["content"][number]) {
  return new MockLanguageModelV3({
    doGenerate: {
      content: [part],
      finishReason: { unified: part.type === "text" ? "stop" : "tool-calls", raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });
}

const blow = tool({
  inputSchema: wind,
  execute: (vector) => {
    expectTypeOf(vector).toEqualTypeOf<Vector>();
    return vector;
  },
});

async function callTool(input: object) {
  const model = modelThatSays({ type: "tool-call", toolCallId: "1", toolName: "blow", input: JSON.stringify(input) });
  return { model, result: await generateText({ model, prompt: "Blow.", tools: { blow } }) };
}

test("a tool shows the model its Input, and executes with its Output", async () => {
  const { model, result } = await callTool({ direction: "W", speed: "4.5" });
  expect(model.doGenerateCalls[0]?.tools).toMatchObject([{ inputSchema: windSchema }]);
  expect(result.toolResults).toMatchObject([{ output: [4.5, 0] }]);
});

test("a bad tool call is not executed, and its error holds the issue", async () => {
  const { result } = await callTool({ direction: "W" });
  expect(result.toolResults).toEqual([]);
  expect(result.content).toContainEqual(
    expect.objectContaining({ type: "tool-error", error: expect.stringContaining("is required") }),
  );
});

test("structured output is decoded", async () => {
  const model = modelThatSays({ type: "text", text: '{"direction":"S","speed":"2"}' });
  const { output } = await generateText({ model, prompt: "Which wind?", output: Output.object({ schema: wind }) });
  expectTypeOf(output).toEqualTypeOf<Vector>();
  expect(output).toEqual([0, 2]);
  expect(model.doGenerateCalls[0]?.responseFormat).toMatchObject({ schema: windSchema });
});

test("the SDK's changes to a schema do not reach the next one", async () => {
  expect(await asSchema(wind).jsonSchema).toHaveProperty("additionalProperties", false);
  expect(wind["~standard"].jsonSchema.input({ target: "draft-07" })).not.toHaveProperty("additionalProperties");
});

const id = emu.fromKey("id", emu.string);
const named = emu.object({ name: emu.string }).describe({ id: "Named" });
const contact = emu.fromKey("email", emu.string).or(emu.fromKey("phone", emu.string));
const versioned = emu
  .fromKey("version", emu.integer)
  .andThen((version) => emu.fromKey(version < 2 ? "name" : "fullName", emu.string));

// The SDK closes every object, so keys that are spread over several of them would refuse each other.
test.each<[string, emu.Decoder<unknown>, object]>([
  ["mapN", wind, { direction: "W", speed: "1" }],
  ["at", emu.combine({ x: emu.at("p", "x", emu.number), y: emu.at("p", "y", emu.number) }), { p: { x: 1, y: 2 } }],
  ["assign", emu.succeed({}).assign("id", id).assign("rest", named), { id: "1", name: "a" }],
  ["andThen", id.andThen(emu.fromKey("n", emu.number)), { id: "1", n: 1 }],
  ["a union beside a key", emu.combine({ id, contact }), { id: "1", phone: "2" }],
  ["a named object beside a key", emu.combine({ id, named }), { id: "1", name: "a" }],
  ["the same, nested", emu.object({ o: emu.combine({ id, named }) }), { o: { id: "1", name: "a" } }],
  ["recursion beside a key, nested", emu.array(emu.combine({ id, category })), [{ id: "1", name: "a", children: [] }]],
  ["recursion", category, { name: "a", children: [{ name: "b", children: [] }] }],
  ["recursion beside a key", emu.combine({ id, category }), { id: "1", name: "a", children: [] }],
  ["a record", emu.object({ counts: emu.record(emu.string, emu.integer) }), { counts: { a: 1 } }],
  ["a tuple", emu.object({ point: emu.tuple(emu.number, emu.number) }), { point: [1, 2] }],
])("the closed draft-07 schema of %s accepts what the decoder does", async (_, decoder, input) => {
  expect(decoder.run(input).ok).toBe(true);
  const schema = await asSchema(decoder).jsonSchema;
  expect(new Ajv().validate(schema, input), JSON.stringify(schema)).toBe(true);
});

test("keys that a callback picks are not shown to the model", async () => {
  expect(Object.keys((await asSchema(versioned).jsonSchema).properties ?? {})).toEqual(["version"]);
});
