import { compilerState } from "./generated-code.js";
// The import above must come first.

import { core } from "./core.js";
import { forms } from "./forms.js";
import { limits } from "./limits.js";
import { models } from "./models.js";
import { platform } from "./platform.js";
import { standard } from "./standard.js";

/** Runs the shared cases and those that only this host can offer. */
export async function runSuite(hostCases = {}) {
  const outcomes = [];
  for (const [name, test] of [core, forms, limits, standard, models, platform, hostCases].flatMap(Object.entries)) {
    try {
      await test();
      outcomes.push({ name });
    } catch (error) {
      outcomes.push({ name, error: String(error).slice(0, 1000) });
    }
  }
  return { outcomes, compiler: compilerState() };
}
