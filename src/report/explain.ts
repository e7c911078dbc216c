import type { StandardSchemaV1 } from "@standard-schema/spec";
import { issueLine } from "../issues/error.ts";
import { FAILED } from "../nodes/failed.ts";
import { findInspector } from "../params/inspector.ts";
import { isFile } from "../params/platform.ts";
import { clip, printable, quote } from "../support/text.ts";
import { type Fields, hasKey, isObject, type Key, timeOf, typeName } from "../support/values.ts";
import { pathOf } from "./field-errors.ts";

const SHOWN_ENTRIES = 4;
const SHOWN_LEVELS = 2;
const LARGE_BIGINT = /* @__PURE__ */ BigInt(1e40);

function listed(parts: string[], total: number): string {
  return (total > parts.length ? [...parts, "…"] : parts).join(", ");
}

function view(value: unknown, levels: number): string {
  const shown = levels > 0 ? SHOWN_ENTRIES : 0;
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return value < LARGE_BIGINT && value > -LARGE_BIGINT ? `${value}n` : "<bigint>";
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object" || value === null) return printable(clip(String(value)));
  if (Array.isArray(value)) {
    const items = Array.from({ length: Math.min(value.length, shown) }, (_, index) => view(value[index], levels - 1));
    return `[${listed(items, value.length)}]`;
  }
  if (isFile(value)) return `<file ${view(value.name, 0)}>`;
  if (!Number.isNaN(timeOf(value))) return new Date(timeOf(value)).toISOString();
  if (!isObject(value)) return `<${printable(clip(typeName(value)))}>`;
  const keys = Object.keys(value);
  const entries = keys.slice(0, shown).map((key) => `${quote(key)}: ${view(value[key], levels - 1)}`);
  return `{${listed(entries, keys.length)}}`;
}

/** What `json` or `params` may have made of a value, for the paths that lead into it. */
function unfold(value: unknown): unknown {
  try {
    if (typeof value === "string") return JSON.parse(value.trimStart());
  } catch {
    // Not JSON, so perhaps a query string.
  }
  const forms = findInspector();
  return forms ? forms.open(value) : FAILED;
}

function child(value: unknown, key: Key): unknown {
  const forms = findInspector();
  if (forms?.isTreeNode(value)) return forms.child(value, key);
  if (value instanceof Map) return value.has(key) ? value.get(key) : FAILED;
  const holdsKeys = Array.isArray(value) || isObject(value);
  return holdsKeys && hasKey(value, key) ? (value as Fields)[key] : FAILED;
}

function toData(value: unknown): unknown {
  const forms = findInspector();
  return forms?.isTreeNode(value) ? forms.toData(value) : value;
}

/** Remembers its answers, since a hundred issues may all lead to the same large value. */
function once<T>(compute: (value: unknown) => T): (value: unknown) => T {
  const known = new Map<unknown, T>();
  return (value) => (known.has(value) ? known : known.set(value, compute(value))).get(value) as T;
}

/**
 * Text for a developer: each issue with a short, escaped view of the value at fault. Nothing else in emu
 * shows input values, so keep this text from clients, and from logs if the input may hold secrets.
 *
 * @example
 * const input = { age: "old" };
 * const result = emu.object({ age: emu.integer }).run(input);
 * !result.ok && emu.explain(result.issues, input); // => 'Error at .age: expected an integer, got a string\n  value: "old"'
 */
export function explain(issues: readonly StandardSchemaV1.Issue[], input: unknown): string {
  const unfolded = once(unfold);
  const viewed = once((value) => view(toData(value), SHOWN_LEVELS));
  const step = (value: unknown, key: Key): unknown => {
    const direct = child(value, key);
    return direct === FAILED ? child(unfolded(value), key) : direct;
  };
  return issues
    .map((issue) => {
      const path = pathOf(issue);
      const found = path.reduce(step, input);
      // A flat record may hold both `a` and `a[b]`.
      const value = found === FAILED ? path.reduce(step, unfolded(input)) : found;
      const line = issueLine({ path, message: issue.message });
      return value === FAILED ? line : `${line}\n  value: ${viewed(value)}`;
    })
    .join("\n");
}
