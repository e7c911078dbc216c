import { compile } from "../../src/compile/compiler.ts";
import { installCompiler } from "../../src/core/runner.ts";

installCompiler(compile, 0);
