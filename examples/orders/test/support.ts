import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSync } from "esbuild";
import { type Browser, chromium, type Page } from "playwright-core";
import type { Order } from "../src/decoders.ts";

/** What the server must hold after any of the four ways in. */
export const DECODED: Order = {
  customer: { name: "Test Customer", email: "customer@example.org" },
  items: [
    { coffee: "filter", bags: 2 },
    { coffee: "decaf", bags: 3 },
  ],
  delivery: { earliest: new Date("2030-05-06T00:00Z"), latest: new Date("2030-05-08T00:00Z") },
  coupon: "EMU10",
  gift: true,
};

export function launchChromium(): Promise<Browser> {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const executablePath = process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (!executablePath) throw new Error("Put chromium on PATH, or its path in CHROMIUM");
  return chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/** Gives a page the global `emu`. */
export async function addEmu(page: Page): Promise<void> {
  const stdin = { contents: 'export * from "emu-decode";', resolveDir: import.meta.dirname };
  const { outputFiles } = buildSync({ stdin, bundle: true, globalName: "emu", write: false });
  await page.addScriptTag({ content: outputFiles.map((file) => file.text).join("") });
}
