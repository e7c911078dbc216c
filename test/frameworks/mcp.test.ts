import { Client } from "@modelcontextprotocol/client";
import { InMemoryTransport, McpServer } from "@modelcontextprotocol/server";
import * as emu from "emu-decode";
import { afterAll, expect, expectTypeOf, test } from "vitest";
import { accountWithLookup, category, type Vector, wind, windSchema } from "./decoders.ts";

const shape = emu.oneOf(
  emu.object({ kind: emu.match("circle"), radius: emu.number }),
  emu.object({ kind: emu.match("square"), side: emu.number }),
);
const echo = (value: unknown) => ({ content: [{ type: "text" as const, text: JSON.stringify(value) }] });

const server = new McpServer({ name: "weather", version: "1.0.0" });
server.registerTool(
  "wind",
  { inputSchema: wind, outputSchema: emu.object({ x: emu.number, y: emu.number }) },
  (vector) => {
    expectTypeOf(vector).toEqualTypeOf<Vector>();
    return { content: [], structuredContent: { x: vector[0], y: vector[1] } };
  },
);
server.registerTool("shape", { inputSchema: shape }, echo);
server.registerTool("category", { inputSchema: category }, echo);
server.registerTool("register", { inputSchema: accountWithLookup().account }, echo);
// Nothing can be known of this output, and writing its schema must not throw.
server.registerTool("opaque", { outputSchema: emu.object({ n: emu.number }).map((value) => value) }, () => ({
  content: [],
  structuredContent: { n: 1 },
}));
server.registerTool("coerced", { outputSchema: emu.object({ n: emu.strToInt }) }, () => ({
  content: [],
  structuredContent: { n: "1" },
}));

const client = new Client({ name: "tests", version: "1.0.0" });
const [clientEnd, serverEnd] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(serverEnd), client.connect(clientEnd)]);
afterAll(() => client.close());

const call = (name: string, input: Record<string, unknown>) => client.callTool({ name, arguments: input });
const refusal = (text: RegExp) => ({ isError: true, content: [{ text: expect.stringMatching(text) }] });

test("every tool is listed, with an object at its root", async () => {
  const { tools } = await client.listTools();
  expect(tools).toMatchObject([
    { name: "wind", inputSchema: windSchema, outputSchema: { type: "object", required: ["x", "y"] } },
    { name: "shape", inputSchema: { type: "object" } },
    { name: "category", inputSchema: { type: "object", required: ["name", "children"] } },
    { name: "register", inputSchema: { type: "object", required: ["name", "age"] } },
    { name: "opaque" },
    { name: "coerced", outputSchema: { properties: { n: { type: "integer" } } } },
  ]);
});

test("a call takes the Input, and the handler gets the Output", async () => {
  expect((await call("wind", { direction: "W", speed: "4.5" })).structuredContent).toEqual({ x: 4.5, y: 0 });
  expect(await call("shape", { kind: "square", side: 2, extra: 1 })).toMatchObject(echo({ kind: "square", side: 2 }));
});

test("the server wraps an output that is not known to be an object", async () => {
  expect((await call("opaque", {})).structuredContent).toEqual({ result: { n: 1 } });
});

test("the server advertises the Output but sends the Input, so a client refuses a coerced result", async () => {
  await client.listTools();
  await expect(call("coerced", {})).rejects.toThrow("must be integer");
});

test("bad arguments are a tool error that names the place", async () => {
  expect(await call("wind", { direction: "up", speed: "1" })).toMatchObject(refusal(/direction: expected "N"/));
  expect(await call("category", { name: "a", children: [{}] })).toMatchObject(refusal(/children\.0\.name/));
});

test("an async check is awaited", async () => {
  expect(await call("register", { name: "root", age: "3" })).toMatchObject(refusal(/name: is taken/));
  expect(await call("register", { name: "emu", age: "3" })).toMatchObject(echo({ name: "emu", age: 3 }));
});
