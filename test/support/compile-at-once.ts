import { compile } from "../../src/compile/compiler.ts";
import { installCompiler } from "../../src/engine/runner.ts";

installCompiler(compile, 0);
