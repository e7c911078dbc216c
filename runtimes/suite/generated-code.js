// Imported before emu, so that an attempt to generate code is seen even while emu loads.
let attempts = 0;
let successes = 0;

function counted(generate) {
  attempts++;
  const generated = generate();
  successes++;
  return generated;
}

globalThis.Function = new Proxy(Function, {
  construct: (target, parts) => counted(() => new target(...parts)),
  apply: (target, _self, parts) => counted(() => target(...parts)),
});

export function compilerState() {
  if (attempts === 0) return "absent";
  if (successes === 0) return attempts === 1 ? "refused once" : `refused ${attempts} times`;
  // One success would be only the compiler's probe.
  return successes === attempts && successes > 1 ? "used" : `${successes} successes in ${attempts} attempts`;
}
