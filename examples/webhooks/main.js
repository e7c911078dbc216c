// Decodes real GitHub webhook payloads through Hono and tRPC. A wrong result throws, so the exit code is not zero.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as emu from "emu-decode";
import { honoClient, trpcClient } from "./clients.js";
import { events } from "./events.js";
import { heading, line, show } from "./print.js";
import { listen } from "./server.js";
import { wind } from "./wind.js";

/** @typedef {Record<string, import("./clients.js").Send>} Clients */

/** @type {import("@octokit/webhooks-examples").WebhookDefinition[]} */
const definitions = createRequire(import.meta.url)("@octokit/webhooks-examples");

/**
 * @param {string} event
 * @returns {object[]}
 */
function payloadsOf(event) {
  const payloads = definitions.find(({ name }) => name === event)?.examples;
  assert.ok(payloads?.length, `no payloads for ${event}`);
  return payloads;
}

/**
 * @param {unknown[]} values
 * @returns {string} their mean size as JSON
 */
function meanSize(values) {
  const bytes = Math.round(Buffer.byteLength(JSON.stringify(values)) / values.length);
  return `${bytes.toLocaleString("en")} bytes`;
}

function decodeWind() {
  heading("1. Wind: two keys in, one vector out");
  const input = { direction: "W", speed: "4.5" };
  const vector = wind.runOrThrow(input);
  assert.deepEqual(vector, [4.5, 0]);
  line(`${show(input)} -> ${show(vector)}`);
}

/**
 * @param {Clients} clients
 * @returns {Promise<number>} how many payloads went through
 */
async function deliverPayloads(clients) {
  heading("2. GitHub webhooks, each sent to a Hono route and to a tRPC procedure");
  let delivered = 0;
  for (const [event, decoder] of Object.entries(events)) {
    const payloads = payloadsOf(event);
    const values = payloads.map((payload) => decoder.runOrThrow(payload));
    for (const [index, payload] of payloads.entries()) {
      const expected = { status: 200, value: JSON.parse(JSON.stringify(values[index])) };
      for (const send of Object.values(clients)) assert.deepEqual(await send(event, payload), expected);
      delivered++;
    }
    const fullest = values.reduce((a, b) => (JSON.stringify(b).length > JSON.stringify(a).length ? b : a));
    line(`\n${event}: ${payloads.length} payloads, on average ${meanSize(payloads)} in and ${meanSize(values)} out`);
    line(show(fullest));
  }
  return delivered;
}

/** @param {Clients} clients */
async function deliverDamagedPayload(clients) {
  heading("3. A damaged push is rejected, with every issue");
  const damaged = {
    ...payloadsOf("push")[0],
    sender: {},
    ref: 42,
    commits: [{ id: "f".repeat(40), timestamp: "2019-02-30T15:19:25Z", added: [], modified: [], removed: [] }],
  };
  const result = events.push.run(damaged);
  assert.ok(!result.ok, "the damaged push passed");
  assert.deepEqual(Object.keys(emu.fieldErrors(result.issues)), ["sender.login", "ref", "commits[0].timestamp"]);
  for (const [name, send] of Object.entries(clients)) {
    const { status, issues = [] } = await send("push", damaged);
    assert.deepEqual({ status, issues }, { status: 400, issues: result.issues });
    line(`\n${name} answers ${status}:`);
    for (const [field, messages] of Object.entries(emu.fieldErrors(issues))) {
      line(`  ${field.padEnd(22)}${messages.join("; ")}`);
    }
  }
}

decodeWind();
const server = await listen();
try {
  const clients = { Hono: honoClient(server.url), tRPC: trpcClient(server.url) };
  const delivered = await deliverPayloads(clients);
  await deliverDamagedPayload(clients);
  heading(`Hono and tRPC both decoded all ${delivered} payloads, and both refused the damaged one.`);
} finally {
  server.close();
}
