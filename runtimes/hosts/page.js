// The entry for Chromium. The page runs the suite by itself, since code that a driver evaluates is exempt from CSP.
import { runSuite } from "../suite/index.js";
// The import above must come first.

import * as emu from "emu-decode";
import { accepts } from "../suite/assert.js";
import { realmCases } from "../suite/realm.js";

const frame = document.querySelector("iframe").contentWindow;
const fields = () => emu.params(emu.object({ tag: emu.list(emu.string), ok: emu.checkbox, scan: emu.file.optional() }));

const report = await runSuite({
  ...realmCases(frame),

  "an iframe's FormData, File and URLSearchParams"() {
    const form = new frame.FormData();
    const scan = new frame.File(["a"], "a.pdf");
    form.append("scan", scan);
    accepts(fields(), form, { tag: [], ok: false, scan });
    accepts(fields(), new frame.URLSearchParams("tag=a"), { tag: ["a"], ok: false });
  },

  "a form element with an untouched file input"() {
    accepts(fields(), new FormData(document.forms[0]), { tag: ["a"], ok: true });
  },
});

document.querySelector("output").textContent = JSON.stringify(report);
