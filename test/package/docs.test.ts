// Checks the manual against the built package. To check one file or directory:
//   DOCS=docs/guide.md npx vitest run test/package/docs.test.ts
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Example, examplesIn, uncheckedBlocksIn } from "../support/docs/examples.ts";
import { brokenLinksIn } from "../support/docs/links.ts";
import {
  lackingDocComment,
  missingFromPage,
  namesListedIn,
  type PublicName,
  publicNames,
} from "../support/docs/names.ts";
import { ROOT, Sandbox } from "../support/docs/sandbox.ts";

const read = (file) => readFileSync(join(ROOT, file), "utf8");
const isChosen = (file) => file.startsWith(process.env.DOCS ?? "");
const filesIn = (directory, extension) =>
  readdirSync(join(ROOT, directory), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${directory}/${name.replaceAll(sep, "/")}`);

const pages = ["README.md", ...filesIn("docs", ".md")].filter(isChosen);
const sources = filesIn("src", ".ts").filter(isChosen);
const examples = [...pages, ...sources].flatMap((file) => examplesIn(file, read(file)));
const entries = [
  { entry: "emu-decode", page: "docs/api.md", known: ["string", "Infer", "andThen", "rule"] },
  {
    entry: "emu-decode/json-schema",
    page: "docs/json-schema.md",
    known: ["toJsonSchema", "structuredOutput", "fromJsonSchema"],
  },
  { entry: "emu-decode/locales", page: "docs/errors.md", known: ["messagesFrom"] },
  { entry: "emu-decode/compile", page: "docs/api.md", known: ["compile"] },
  { entry: "emu-decode/form", page: "docs/forms.md", known: ["form", "initialState", "Field"] },
  { entry: "emu-decode/react", page: "docs/forms.md", known: ["useForm"] },
  { entry: "emu-decode/zod", page: "docs/zod.md", known: ["toZod"] },
  { entry: "emu-decode/model", page: "docs/models.md", known: ["model"] },
].filter(({ page }) => isChosen(page));

/** Helper types that are exported only so that a consumer's declaration files can name them. */
const forTheCompiler = namesListedIn(read("src/entries/inferred.ts"));

let sandbox: Sandbox;
let typeErrors: Map<Example, string[]>;

beforeAll(() => {
  sandbox = new Sandbox();
  typeErrors = sandbox.typeCheck(examples);
});

afterAll(() => sandbox?.remove());

for (const example of examples) {
  test(`${example.file}:${example.line} compiles and does what it states`, async () => {
    const faults = [...typeErrors.get(example), ...(await sandbox.run(example))];
    if (faults.length > 0) expect.fail(faults.join("\n"));
  });
}

for (const page of pages) {
  test(`${page} has no broken link and no unchecked code`, () => {
    expect([...brokenLinksIn(join(ROOT, page), read(page)), ...uncheckedBlocksIn(read(page))]).toEqual([]);
  });
}

for (const { entry, page, known } of entries) {
  describe(`every public name of ${entry}`, () => {
    let names: PublicName[];

    beforeAll(() => {
      const exported = publicNames(sandbox, `export * from "${entry}";`, ["Decoder", "ObjectDecoder"]);
      names = exported.filter(({ name }) => !forTheCompiler.includes(name));
      expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(known));
    });

    test("has a doc comment with an example", () => {
      expect(lackingDocComment(names)).toEqual([]);
    });

    test(`is listed in ${page}`, () => {
      expect(missingFromPage(names, read(page))).toEqual([]);
    });
  });
}
