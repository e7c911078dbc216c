import { type Accepts, type Compiled, type DecoderState, installWarmUp, mayCompile } from "../engine/execute.ts";
import { compileAccepts } from "./accepts.ts";
import { compileDecoder } from "./compiler.ts";

/** Each has the decoder use generated code from now on, or stay with the interpreter for good if none can be made. */
export const compiler = {
  run(state: DecoderState): Compiled {
    state.compiled = compileDecoder(state) ?? { root: state.node, validate: undefined };
    if (state.standard && state.compiled.validate && mayCompile(state.options)) {
      // Spares frameworks a call. A detached `validate`, or a frozen one, still gets there through `execute`.
      Reflect.set(state.standard, "validate", state.compiled.validate);
    }
    return state.compiled;
  },
  accepts(state: DecoderState): Accepts | undefined {
    state.compiledAccepts = (mayCompile(state.options) && compileAccepts(state)) || state.accepts;
    return state.compiledAccepts;
  },
};

/** Has each decoder compiled once it has been called this often. */
export function installCompiler(chosen: typeof compiler | undefined, calls: number): void {
  installWarmUp(
    chosen && {
      run: (state) => (state.calls++ < calls ? undefined : chosen.run(state)),
      accepts: (state) => (state.calls++ < calls ? undefined : chosen.accepts(state)),
    },
  );
}
