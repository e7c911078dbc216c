import { type Failure, leaf } from "./failure.ts";
import type { Unit } from "./issue.ts";

export function tooSmall(min: number | string, unit: Unit, inclusive: boolean, message: string): Failure {
  return leaf((path) => ({ code: "too_small", message, path, min, unit, inclusive }));
}

export function tooBig(max: number | string, unit: Unit, inclusive: boolean, message: string): Failure {
  return leaf((path) => ({ code: "too_big", message, path, max, unit, inclusive }));
}

export function counted(count: number, unit: Unit): string {
  return `${count} ${count === 1 ? unit.slice(0, -1) : unit}`;
}

export function exactly(count: number, unit: Unit, isShort: boolean): Failure {
  const message = `must have exactly ${counted(count, unit)}`;
  const facts = { unit, inclusive: true, exact: true } as const;
  return leaf((path) =>
    isShort
      ? { code: "too_small", message, path, min: count, ...facts }
      : { code: "too_big", message, path, max: count, ...facts },
  );
}
