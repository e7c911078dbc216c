import { type Accepts, type Compiled, installWarmUp, mayCompile, type Runner } from "../engine/runner.ts";
import { compileDecoder } from "./compiler.ts";
import { compileAccepts } from "./verdicts.ts";

/** Each has the decoder use generated code from now on, or stay with the interpreter for good if none can be made. */
export const compiler = {
  run(runner: Runner): Compiled {
    runner.compiled = compileDecoder(runner) ?? { root: runner.node, validate: undefined };
    if (runner.standard && runner.compiled.validate && mayCompile(runner.options)) {
      // Spares frameworks a call. A detached `validate`, or a frozen one, still gets there through `execute`.
      Reflect.set(runner.standard, "validate", runner.compiled.validate);
    }
    return runner.compiled;
  },
  accepts(runner: Runner): Accepts | undefined {
    runner.compiledAccepts = (mayCompile(runner.options) && compileAccepts(runner)) || runner.accepts;
    return runner.compiledAccepts;
  },
};

/** Has each decoder compiled once it has been called this often. */
export function installCompiler(chosen: typeof compiler | undefined, calls: number): void {
  installWarmUp(
    chosen && {
      run: (runner) => (runner.calls++ < calls ? undefined : chosen.run(runner)),
      accepts: (runner) => (runner.calls++ < calls ? undefined : chosen.accepts(runner)),
    },
  );
}
