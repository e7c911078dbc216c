export { gives, issuesOf, refuses, type Same, sides } from "../3eda2e0/expect.js";

type Fits<A, B> = [A] extends [B] ? true : false;
type Filled<T> = T extends unknown ? Required<T> : never;

/** For what a program writes: compiles only if `Now` has every key of `Then`, and takes every such value. */
export function stillTakes<Now, Then>(_holds: Fits<Then, Now> & Fits<keyof Then, keyof Now>): void {}

/** For what a program also reads: compiles only if `Now` is `Then`, but for further optional fields. */
export function stillIs<Now, Then>(_holds: Fits<Then, Now> & Fits<Now, Then> & Fits<Filled<Now>, Filled<Then>>): void {}
