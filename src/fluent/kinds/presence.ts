import { absence } from "../../engine/child.ts";
import { tryBranch } from "../../engine/memo.ts";
import type { Run } from "../../engine/run.ts";
import { isFatal } from "../../issues/failure.ts";
import { report } from "../../issues/report.ts";
import { FAILED, failWith } from "../../nodes/failed.ts";
import type { NodeOf } from "../../nodes/node.ts";
import { isOptional } from "../../nodes/questions.ts";
import { deepCopy } from "../../support/values.ts";

export function decodeAllow({ inner, parts: allowed }: NodeOf<"allow">, input: unknown, run: Run): unknown {
  const isAllowed =
    input === undefined
      ? allowed.undefined || (allowed.missing && run.absent !== undefined)
      : input === null && allowed.null;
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

/** What stands in for the failure that the inner node has just had. */
export function caught({ parts: fallback }: NodeOf<"catch">, run: Run): unknown {
  if (isFatal(run.failure)) return FAILED;
  return typeof fallback === "function" ? fallback(report(run.failure, run.limit)) : deepCopy(fallback);
}

export function decodeCatch(node: NodeOf<"catch">, input: unknown, run: Run): unknown {
  const { inner } = node;
  const { absent } = run;
  const isMissing = input === undefined && absent !== undefined && !isOptional(inner);
  const value = isMissing ? failWith(run, absence(inner, absent)) : tryBranch(inner, input, run);
  return value === FAILED ? caught(node, run) : value;
}
