import { compiler, installCompiler } from "../../src/compile/hook.ts";

installCompiler(compiler, 0);
