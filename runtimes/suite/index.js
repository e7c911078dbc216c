import { compilerState } from "./generated-code.js";
// The import above must come first.

import { core } from "./core.js";
import { forms, multipart } from "./forms.js";
import { intl } from "./intl.js";
import { limits } from "./limits.js";
import { models } from "./models.js";
import { platform } from "./platform.js";
import { standard } from "./standard.js";

const GROUPS = { core, forms, multipart, limits, standard, models, platform, intl };

/** Runs the shared cases, except the groups named in `lacks`, and those that only this host can offer. */
export async function runSuite(hostCases = {}, lacks = []) {
  const shared = Object.entries(GROUPS).flatMap(([name, cases]) => (lacks.includes(name) ? [] : [cases]));
  const outcomes = [];
  for (const [name, test] of [...shared, hostCases].flatMap(Object.entries)) {
    try {
      await test();
      outcomes.push({ name });
    } catch (error) {
      outcomes.push({ name, error: String(error).slice(0, 1000) });
    }
  }
  return { outcomes, compiler: compilerState() };
}
