import { installCompiler } from "../core/runner.ts";
import { compile } from "./compiler.ts";

/** Compiling takes about as long as this many interpreted runs, so no decoder pays more than double. */
const RUNS_BEFORE_COMPILING = 200;

installCompiler(compile, RUNS_BEFORE_COMPILING);
