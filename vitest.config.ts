import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const alias = [
  { find: /^emu-decode$/, replacement: source("entries/index.ts") },
  { find: /^emu-decode\/locales\/(.+)$/, replacement: source("locales/packs/$1.ts") },
  { find: /^emu-decode\/(.+)$/, replacement: source("entries/$1.ts") },
];

/** These tests start from the built package or choose their own engine, so one pass is enough. */
const ONCE = ["test/package/**/*.test.ts", "test/release/**/*.test.ts", "test/compile/**/*.test.ts"];

const onEngine = (name: string, setupFiles: string[]) => ({
  resolve: { alias },
  test: {
    name,
    setupFiles,
    include: ["test/**/*.test.ts"],
    exclude: [...ONCE, "**/node_modules/**", "**/.tmp/**"],
    testTimeout: 60_000,
  },
});

export default defineConfig({
  test: {
    projects: [
      onEngine("interpreter", []),
      onEngine("compiler", ["test/support/compile-at-once.ts"]),
      { resolve: { alias }, test: { name: "once", include: ONCE, testTimeout: 300_000, hookTimeout: 300_000 } },
    ],
    coverage: { include: ["src/**/*.ts"], reporter: ["text"], thresholds: { branches: 95 } },
  },
});
