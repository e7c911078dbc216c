import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

const alias = [
  { find: /^emu-decode$/, replacement: source("entries/index.ts") },
  { find: /^emu-decode\/locales\/(.+)$/, replacement: source("locales/packs/$1.ts") },
  { find: /^emu-decode\/(.+)$/, replacement: source("entries/$1.ts") },
];

/** These tests start from the built package, so one pass is enough. */
const BUILT = ["test/package/**/*.test.ts", "test/release/**/*.test.ts"];
/** These choose their own engine, and change it as they go. */
const OWN_ENGINE = ["test/compile/**/*.test.ts"];
/** These run once on each version of Zod. */
const ZOD = ["test/zod/**/*.test.ts"];
/** These compare wording or a manual with many cases, and no engine has a say in that. */
const ONE_ENGINE = [
  "test/frameworks/zod-table/**",
  "test/locales/true-advice.test.ts",
  "test/decoders/every-locale.test.ts",
];
const FRAMEWORKS = ["test/frameworks/**"];

/** Has the source and the packages that take Zod all use that one copy of it. */
const onZod = (name: string, folder: string) => ({
  // The source maps of the MCP SDK name files that it does not ship.
  logLevel: "error" as const,
  resolve: {
    alias: [
      ...alias,
      { find: /^zod(?=\/|$)/, replacement: fileURLToPath(new URL(`test/node_modules/${folder}`, import.meta.url)) },
    ],
  },
  test: {
    name,
    include: ZOD,
    testTimeout: 60_000,
    server: { deps: { inline: [/zod-|@hookform|modelcontextprotocol\/sdk|openai/] } },
  },
});

export default defineConfig(({ mode }) => {
  const isUnit = mode === "unit";

  const onEngine = (name: string, setupFile: string, left: string[] = []) => ({
    resolve: { alias },
    test: {
      name,
      setupFiles: [setupFile],
      include: ["test/**/*.test.ts"],
      exclude: [
        ...BUILT,
        ...OWN_ENGINE,
        ...ZOD,
        ...left,
        ...(isUnit ? FRAMEWORKS : []),
        "**/node_modules/**",
        "**/.tmp/**",
      ],
      testTimeout: 60_000,
      // Loading the source again for each file takes longer than most files' tests.
      isolate: false,
    },
  });
  const once = isUnit ? OWN_ENGINE : [...BUILT, ...OWN_ENGINE];

  return {
    test: {
      // Not threads: in a thread, setting TZ changes no time zone, and the tests that do so would prove nothing.
      pool: "forks",
      maxWorkers: "100%",
      projects: [
        onEngine("interpreter", "test/support/never-compile.ts"),
        onEngine("compiler", "test/support/compile-at-once.ts", ONE_ENGINE),
        onZod("zod", "zod"),
        onZod("zod-4.2", "zod42"),
        { resolve: { alias }, test: { name: "once", include: once, testTimeout: 300_000, hookTimeout: 300_000 } },
      ],
      coverage: {
        include: ["src/**/*.ts"],
        // The hook needs a browser, so `npm run test:react` tests it in Chromium.
        exclude: ["src/react/**"],
        reporter: ["text"],
        thresholds: { branches: 95 },
      },
    },
  };
});
