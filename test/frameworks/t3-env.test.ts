import { createEnv } from "@t3-oss/env-core";
import * as emu from "emu-decode";
import { afterEach, expect, expectTypeOf, test, vi } from "vitest";

const server = {
  API_URL: emu.string.check(emu.url()),
  PORT: emu.strToInt.default(8080),
  DEBUG: emu.flag.optional(),
};
const API_URL = "https://api.example.org";

afterEach(() => vi.unstubAllEnvs());

test("each variable is decoded and typed, and an unset one takes its default", () => {
  const env = createEnv({
    server,
    clientPrefix: "PUBLIC_",
    client: { PUBLIC_MODE: emu.match("live", "test") },
    runtimeEnv: { API_URL, DEBUG: "yes", PUBLIC_MODE: "test" },
  });
  expectTypeOf(env.PORT).toEqualTypeOf<number>();
  expectTypeOf(env.DEBUG).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(env.PUBLIC_MODE).toEqualTypeOf<"live" | "test">();
  expect({ ...env }).toEqual({ API_URL, PORT: 8080, DEBUG: true, PUBLIC_MODE: "test" });
});

test("every wrong variable is reported by name, without its value", () => {
  const onValidationError = (issues: Parameters<typeof emu.fieldErrors>[0]): never => {
    expect(JSON.stringify(issues)).not.toContain("hunter2");
    throw new Error(Object.keys(emu.fieldErrors(issues)).join());
  };
  expect(() => createEnv({ server, runtimeEnv: { PORT: "hunter2" }, onValidationError })).toThrow("API_URL,PORT");
});

test("an empty variable takes its default only with emptyStringAsUndefined", () => {
  const onValidationError = (): never => {
    throw new Error("refused");
  };
  const runtimeEnv = { API_URL, PORT: "" };
  expect(() => createEnv({ server, runtimeEnv, onValidationError })).toThrow("refused");
  expect(createEnv({ server, runtimeEnv, emptyStringAsUndefined: true }).PORT).toBe(8080);
});

test("createFinalSchema decodes the real process.env as one object", () => {
  vi.stubEnv("EMU_TEST_WORKERS", "4");
  const env = createEnv({
    server: { EMU_TEST_WORKERS: emu.strToInt },
    runtimeEnv: process.env,
    createFinalSchema: (shape) => emu.object(shape).map(({ EMU_TEST_WORKERS }) => ({ workers: EMU_TEST_WORKERS })),
  });
  expectTypeOf(env.workers).toEqualTypeOf<number>();
  expect({ ...env }).toEqual({ workers: 4 });
});
