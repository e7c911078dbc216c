// The entry for Metro and Hermes.
import "./react-native-globals.js";
import "../suite/generated-code.js";
// The imports above must come first. Metro loads one that has names only when a name is used.

import * as emu from "emu-decode";
import { messages } from "emu-decode/locales/pl";
import { accepts, equal, refuses } from "../suite/assert.js";
import { runSuite } from "../suite/index.js";

const cases = {
  "the engine is Hermes, and the classes are those of React Native"() {
    const tags = [URL, URLSearchParams, FormData, Blob, Promise].map(({ prototype }) => prototype[Symbol.toStringTag]);
    equal([typeof HermesInternal, typeof Intl, tags.join("")], ["object", "undefined", ""]);
  },

  "a file part is read as the object that it is"() {
    const photo = { uri: "file:///a.png", name: "a.png", type: "image/png" };
    const form = emu.toFormData(emu.object({ n: emu.strToInt }), { n: 1 });
    form.append("photo", photo);
    const part = emu.object({ uri: emu.string, name: emu.string, type: emu.string });
    accepts(emu.formData(emu.object({ n: emu.strToInt, photo: part })), form, { n: 1, photo });
    refuses(emu.formData(emu.object({ photo: emu.file })), form, "type photo");
  },

  "a pack writes its sentences without Intl"() {
    const form = emu.object({ name: emu.string.check(emu.minLength(5)), plan: emu.match("a", "b", "c") });
    const [name, plan] = form.run({ name: "", plan: "d" }, { messages }).issues.map((issue) => issue.message);
    equal([/^Wpisz co najmniej 5 znak/.test(name), /a.+b.+c/.test(plan)], [true, true]);
  },

  "JSON text past the limit of the engine's parser is too deep"() {
    const nested = (levels) => "[".repeat(levels) + "]".repeat(levels);
    const [issue] = emu.json(emu.raw).run(nested(512)).issues;
    equal([issue.code, emu.json(emu.raw).run(nested(issue.max)).ok], ["too_deep", true]);
  },
};

// React Native parses no multipart body, and this build of Hermes has no `Intl`.
runSuite(cases, ["multipart", "intl"]).then((report) => globalThis.print(JSON.stringify(report)));
