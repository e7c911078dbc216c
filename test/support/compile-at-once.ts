import { compiler } from "../../src/compile/hook.ts";
import { installCompiler } from "../../src/engine/runner.ts";

installCompiler(compiler, 0);
