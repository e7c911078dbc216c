import { installCompiler } from "../../src/compile/hook.ts";

// Where test files share their modules, an earlier one may have turned the compiler on.
installCompiler(undefined, 0);
