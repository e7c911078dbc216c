import { readdirSync } from "node:fs";
import { messagesOf } from "../support/results.ts";

export const tags = readdirSync(new URL("../../src/locales/packs", import.meta.url)).map((file) => file.slice(0, -3));

export const packs = Object.fromEntries(
  await Promise.all(tags.map(async (tag) => [tag, await import(`../../src/locales/packs/${tag}.ts`)])),
);

/** The first message of a pack for an input. */
export const say = (tag, decoder, input) => messagesOf(decoder, input, { messages: packs[tag].messages })[0];
