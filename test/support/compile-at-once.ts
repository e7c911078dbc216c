import { compile } from "../../src/compile/compiler.ts";
import { useCompiler } from "../../src/core/runner.ts";

useCompiler(compile, 0);
