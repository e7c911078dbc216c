import type { Run } from "../../engine/run.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { deepCopy } from "../../support/values.ts";

export function decodeAllow({ inner, parts: allowed }: NodeOf<"allow">, input: unknown, run: Run): unknown {
  const isAllowed = input === undefined ? allowed.undefined : input === null && allowed.null;
  return isAllowed ? input : inner.decode(inner, input, run);
}

export function defaultValue(fallback: unknown): unknown {
  return typeof fallback === "function" ? fallback() : deepCopy(fallback);
}

export function decodeDefault({ inner, parts: fallback }: NodeOf<"default">, input: unknown, run: Run): unknown {
  if (input === undefined) return defaultValue(fallback.value);
  const value = inner.decode(inner, input, run);
  return value === undefined && fallback.coversOutput ? defaultValue(fallback.value) : value;
}
