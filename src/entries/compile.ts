import { compiler, installCompiler } from "../compile/hook.ts";

export { compile } from "../compile/now.ts";

/** Compiling takes about as long as this many interpreted runs, so no decoder pays more than double. */
const RUNS_BEFORE_COMPILING = 200;

installCompiler(compiler, RUNS_BEFORE_COMPILING);
