import type { Compiler } from "../engine/runner.ts";
import { attempt, compileDecoder } from "./compiler.ts";
import { compileTest } from "./verdicts.ts";

/** What the engine calls once a decoder is hot. */
export const compiler: Compiler = { decoder: compileDecoder, test: (node) => attempt(() => compileTest(node)) };
