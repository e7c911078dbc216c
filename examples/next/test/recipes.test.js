// Drives the production build in Chromium, with JavaScript and without.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, afterEach, before, beforeEach, describe, test } from "node:test";
import { assertAccessible, eventually, launchChromium, startServer } from "./support.js";

const PHOTO = { name: "dal.png", mimeType: "image/png", buffer: Buffer.alloc(3000) };

const BLANK = { title: "", course: "", diets: [], ingredients: [["", ""]], method: "", tested: false };
const DAL = {
  title: "Red lentil dal",
  course: "main",
  diets: ["vegan", "nutFree"],
  ingredients: [["Lentils", "250"]],
  method: 'Rinse <twice> & "drain".\nSimmer.',
  tested: true,
};

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser.close());

for (const hasScript of [true, false]) {
  describe(hasScript ? "with JavaScript" : "without JavaScript", () => {
    let server;
    let page;
    let posts;
    let complaints;

    before(async () => {
      server = await startServer();
    });
    after(() => server.stop());

    beforeEach(async () => {
      const viewport = { width: 760, height: 940 };
      page = await browser.newPage({ baseURL: server.origin, javaScriptEnabled: hasScript, viewport });
      page.setDefaultTimeout(10_000);
      posts = 0;
      complaints = [];
      page.on("request", (request) => request.method() === "POST" && posts++);
      page.on("pageerror", (error) => complaints.push(error.message));
      page.on("response", (response) => response.status() >= 500 && complaints.push(response.url()));
    });
    afterEach(async () => {
      await page.close();
      assert.deepEqual(complaints, []);
    });

    const input = (name) => page.locator(`[name="${name}"]`);
    const button = (name) => page.getByRole("button", { name, exact: true });
    const submit = () => page.locator("button.primary").click();
    const row = (index) => page.locator(".row").nth(index).locator("input");
    const focused = () => page.evaluate(() => document.activeElement.name);
    const titles = () => page.locator("li a").allTextContents();

    /** The hook turns the browser's validation off, which shows that the page has hydrated. */
    async function ready() {
      await page.locator(hasScript ? "form[novalidate]" : "form").waitFor();
    }

    async function open(path) {
      await page.goto(path);
      await ready();
    }

    async function fill({ title, course, diets, ingredients, method, tested }) {
      await input("title").fill(title);
      await input("course").selectOption(course);
      for (const box of await input("diets").all()) await box.setChecked(diets.includes(await box.inputValue()));
      for (const [index, cells] of ingredients.entries()) {
        for (const [column, text] of cells.entries()) await row(index).nth(column).fill(text);
      }
      await input("method").fill(method);
      await input("tested").setChecked(tested);
    }

    /** What the inputs hold now. */
    const shown = () =>
      page.locator("form").evaluate((form) => ({
        title: form.elements.title.value,
        course: form.elements.course.value,
        diets: new FormData(form).getAll("diets"),
        ingredients: [...form.querySelectorAll(".row")].map((row) =>
          [...row.querySelectorAll("input")].map(({ value }) => value),
        ),
        method: form.elements.method.value,
        tested: form.elements.tested.checked,
      }));

    /** The messages, by the name of the input that is marked as invalid and points to them. */
    const errors = () =>
      page.locator("[aria-invalid=true]").evaluateAll((inputs) => {
        const messageOf = (input) => document.getElementById(input.getAttribute("aria-describedby")).textContent;
        return Object.fromEntries(inputs.map((input) => [input.name, messageOf(input)]));
      });

    async function review(state) {
      const folder = process.env.SCREENSHOTS;
      const name = `${state}${hasScript ? "" : "-no-script"}.png`;
      if (folder) await page.screenshot({ path: join(folder, name), fullPage: true });
      await assertAccessible(page);
    }

    test("page links keep the other parameters", async () => {
      await page.goto("/?q=soup&size=1&from=a%26b&tag=x&tag=y");
      assert.deepEqual(await titles(), ["Onion soup"]);
      await page.getByRole("link", { name: "Next" }).click();
      await eventually(titles, ["Pea soup"]);
      assert.equal(new URL(page.url()).search, "?q=soup&size=1&from=a%26b&tag=x&tag=y&page=2");
      await review("list");
      await page.getByRole("link", { name: "Previous" }).click();
      await eventually(titles, ["Onion soup"]);
    });

    test("a query that makes no sense shows the first page, and an unknown path is a 404", async () => {
      await page.goto("/en?page=-1&page=x&size=1e9&q[a]=1");
      assert.equal((await titles()).length, 4);
      for (const path of ["/fr", "/en/99"]) assert.equal((await page.request.get(path)).status(), 404);
    });

    test("an empty form is not sent, and its first field has the focus", async () => {
      await open("/en/new");
      assert.deepEqual(await shown(), BLANK);
      await review("new");
      await submit();
      await eventually(focused, "title");
      const wrong = hasScript ? ["title", "course", "ingredients[0].name", "ingredients[0].grams"] : [];
      await eventually(async () => Object.keys(await errors()), wrong);
      assert.equal(posts, 0);
      await review("empty");
    });

    for (const [language, tooShort, taken] of [
      ["en", "Enter at least 3 characters.", "Another recipe has this title."],
      ["de", "Geben Sie mindestens 3 Zeichen ein.", "Ein anderes Rezept hat diesen Titel."],
    ]) {
      test(`messages are in the page's language: ${language}`, async () => {
        await open(`/${language}/new`);
        // The spaces get it past the browser's own `minlength`.
        await fill({ ...DAL, title: " ab " });
        await submit();
        await eventually(errors, { title: tooShort });
        assert.equal(posts, hasScript ? 0 : 1);
        await input("title").fill("pea soup");
        await submit();
        await eventually(errors, { title: taken });
        await review(`refused-${language}`);
      });
    }

    test("all that was entered survives the server's refusal, twice, and is then saved", async () => {
      await open("/en/new");
      const first = { ...DAL, title: " Leek soup" };
      const second = {
        ...BLANK,
        title: "Onion soup",
        course: "dessert",
        diets: ["glutenFree"],
        ingredients: [["Salt", "05"]],
      };
      for (const [index, typed] of [first, second].entries()) {
        await fill(typed);
        await submit();
        await eventually(() => posts, index + 1);
        await eventually(errors, { title: "Another recipe has this title." });
        await eventually(() => button("Save").isEnabled(), true);
        assert.deepEqual(await shown(), typed);
      }
      await input("title").fill("Salted caramel");
      await submit();
      await page.getByRole("link", { name: "Salted caramel" }).click();
      await eventually(shown, { ...second, title: "Salted caramel", ingredients: [["Salt", "5"]] });
    });

    test("rows are added and removed, and the others keep their text", async () => {
      await open("/en/new");
      const ingredients = [
        ["Lentils", "250"],
        ["Onion", ""],
        ["Cumin", "5"],
      ];
      for (const count of [2, 3]) {
        await button("Add an ingredient").click();
        await eventually(() => page.locator(".row").count(), count);
      }
      assert.deepEqual(await errors(), {});
      await fill({ ...DAL, ingredients });
      await review("rows");
      await button("Remove: Ingredient 2").click();
      await eventually(shown, { ...DAL, ingredients: [ingredients[0], ingredients[2]] });
      await button("Remove: Ingredient 1").click();
      await eventually(shown, { ...DAL, ingredients: [ingredients[2]] });
      await button("Remove: Ingredient 1").click();
      await eventually(shown, { ...DAL, ingredients: [] });
      assert.equal(posts, hasScript ? 0 : 5);
      await submit();
      await page
        .getByRole("group", { name: "Ingredients" })
        .getByText(/at least/)
        .waitFor();
      await review("no-rows");
    });

    test("a photo is checked, uploaded, and kept by an edit", async () => {
      await open("/en/new");
      await fill(DAL);
      await input("photo").setInputFiles({ ...PHOTO, name: "dal.txt", mimeType: "text/plain" });
      await submit();
      await eventually(errors, { photo: "Choose an image." });
      await input("photo").setInputFiles({ ...PHOTO, buffer: Buffer.alloc(2_000_001) });
      await submit();
      await eventually(async () => /2\sMB/.test((await errors()).photo), true);
      await review("photo");
      await input("photo").setInputFiles(PHOTO);
      await submit();
      const listed = () => page.locator("li", { hasText: DAL.title }).locator("span").allTextContents();
      await eventually(listed, ["Main course · dal.png, 3 kB"]);

      await page.getByRole("link", { name: DAL.title }).click();
      await eventually(shown, DAL);
      await ready();
      await input("course").selectOption("starter");
      await submit();
      await eventually(listed, ["Starter · dal.png, 3 kB"]);
    });

    test("an edit page shows the stored recipe, and can untick its boxes", async () => {
      await open("/en/6");
      const ingredients = [
        ["Apples", "400"],
        ["Butter", "30"],
      ];
      const stored = {
        title: "Baked apples",
        course: "dessert",
        diets: ["nutFree"],
        ingredients,
        method: "",
        tested: true,
      };
      assert.deepEqual(await shown(), stored);
      await review("edit");
      const changed = { ...stored, diets: [], tested: false, method: "Bake." };
      await fill(changed);
      await submit();
      await page.waitForURL("/en");
      await open("/en/6");
      assert.deepEqual(await shown(), changed);
    });

    test("the keyboard alone fills it in, and Enter saves and removes no row", async () => {
      await open("/en/new");
      const { keyboard } = page;
      async function tabTo(target) {
        for (let presses = 0; presses < 30; presses++) {
          if (await target.evaluate((element) => element === document.activeElement)) return;
          await keyboard.press("Tab");
        }
        assert.fail(`Tab does not reach ${target}`);
      }
      async function typeIn(target, text) {
        await tabTo(target);
        await keyboard.type(text);
      }
      await typeIn(input("title"), "Flatbread");
      await typeIn(input("course"), "S");
      await typeIn(input("diets").first(), " ");
      await typeIn(row(0).first(), "Flour");
      await typeIn(row(0).last(), "300");
      await tabTo(button("Add an ingredient"));
      await keyboard.press("Enter");
      await typeIn(row(1).first(), "Water");
      await typeIn(row(1).last(), "180");
      await keyboard.press("Enter");

      await tabTo(page.getByRole("link", { name: "Flatbread" }));
      await keyboard.press("Enter");
      const ingredients = [
        ["Flour", "300"],
        ["Water", "180"],
      ];
      await eventually(shown, { ...BLANK, title: "Flatbread", course: "starter", diets: ["vegan"], ingredients });
    });

    if (!hasScript) return;

    test("a chosen photo survives the server's refusal, whose message goes once its field changes", async () => {
      await open("/en/new");
      await fill({ ...DAL, title: "Pea soup" });
      await input("photo").setInputFiles({ ...PHOTO, name: "peas.png" });
      await submit();
      await eventually(errors, { title: "Another recipe has this title." });
      await eventually(focused, "title");
      await page.keyboard.type("s");
      await eventually(errors, {});
      await page.keyboard.press("Enter");
      await page.getByText("peas.png, 3 kB").waitFor();
    });
  });
}
