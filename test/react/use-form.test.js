import assert from "node:assert/strict";
import { after, afterEach, before, describe, test } from "node:test";
import { bundle, launchChromium } from "./browser.js";

/** What the order form sends before it is touched. */
const STORED = {
  name: "Ada",
  age: "30",
  plan: "team",
  tags: "a",
  days: "tue",
  gift: "on",
  password: "",
  confirm: "",
  photo: "",
  "pay.by": "card",
  "pay.number": "1234",
  "items[0].sku": "A1",
  "items[0].size": "M",
  "items[1].sku": "B2",
  "items[1].size": "L",
  note: "Hello",
};

const TAKEN = { path: ["name"], message: "Taken." };
const TOO_SHORT = "Enter at least 3 characters.";
const REQUIRED = "Fill this in.";

async function eventually(read, expected) {
  for (const deadline = Date.now() + 5000; ; await new Promise((resolve) => setTimeout(resolve, 15))) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

let browser;
before(async () => {
  browser = await launchChromium();
});
after(() => browser.close());

for (const mode of ["production", "development"]) {
  const isStrict = mode === "development";

  describe(isStrict ? "in development, under StrictMode" : "in production", () => {
    const script = bundle(new URL("forms.jsx", import.meta.url), mode);
    let page;
    const warnings = [];

    before(async () => {
      page = await browser.newPage({ viewport: { width: 800, height: 1200 } });
      page.setDefaultTimeout(5000);
      page.on("pageerror", (error) => warnings.push(error.message));
      page.on("console", (message) => ["error", "warning"].includes(message.type()) && warnings.push(message.text()));
      await page.setContent("<!doctype html><div id=root></div>");
      await page.addScriptTag({ content: script });
    });
    after(() => page.close());
    afterEach(async () => {
      await page.evaluate(() => app.unmount());
      assert.deepEqual(warnings.splice(0), []);
    });

    const input = (name, value) => page.locator(`[name="${name}"]${value ? `[value="${value}"]` : ""}`).first();
    const press = (name, index = 0) => page.getByRole("button", { name }).nth(index).click();
    const focused = () => page.evaluate(() => document.activeElement.id || document.activeElement.textContent);
    const received = () => page.evaluate(() => app.received);
    const frame = () => page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

    async function mount(name, props) {
      await page.evaluate((args) => app.mount(...args), [name, props, isStrict]);
      await page.locator("button:visible").first().waitFor();
    }

    /** What the first form would send, with repeated values joined and files by name. */
    const held = () =>
      page.evaluate(() => {
        const data = new FormData(document.forms[0]);
        const textOf = (name) => data.getAll(name).map((value) => value.name ?? value);
        return Object.fromEntries([...data.keys()].map((name) => [name, textOf(name).join()]));
      });

    const errors = () =>
      page
        .locator("[data-for]:not(:empty)")
        .evaluateAll((all) => Object.fromEntries(all.map((each) => [each.dataset.for, each.textContent])));
    const faulty = async () => Object.keys(await errors());

    async function answer(how) {
      await page.waitForFunction(() => app.pendingCount() > 0);
      await page.evaluate((how) => app.answer(how), how);
      await page.locator("[aria-busy=true]").waitFor({ state: "detached" });
      await frame();
    }

    /** Changes a control of each kind, and the rows. Gives what the form then holds. */
    async function changeAll() {
      await input("name").fill("Grace");
      await input("age").fill("041");
      await input("plan").selectOption("business");
      await input("tags", "b").check();
      await input("tags", "c").check();
      await input("tags", "a").uncheck();
      await input("days").selectOption(["mon", "wed"]);
      await input("gift").uncheck();
      await input("note").fill("One\nTwo");
      await input("password").fill("secret");
      await input("confirm").fill("secret");
      await input("photo").setInputFiles({ name: "a.png", mimeType: "image/png", buffer: Buffer.from("png") });
      await input("pay.by", "bank").check();
      await input("pay.iban").fill("DE00");
      await press("Remove", 1);
      await press("Add");
      await input("items[1].sku").fill("C3");
      await input("items[1].size").selectOption("S");
      await press("Remove", 0);
      return held();
    }

    describe("checking", () => {
      test("a field is checked when it is left, and from then on as it changes", async () => {
        await mount("order");
        assert.deepEqual(await held(), STORED);
        await input("name").fill("A");
        assert.deepEqual(await errors(), {});
        await page.keyboard.press("Tab");
        assert.deepEqual(await errors(), { name: TOO_SHORT });
        await input("name").fill("Abe");
        assert.deepEqual(await errors(), {});
        await page.keyboard.press("Backspace");
        assert.deepEqual(await errors(), { name: TOO_SHORT });
      });

      test("only fields that were left show a message, and a group of boxes is left as a whole", async () => {
        await mount("order", { isBlank: true });
        await input("tags", "a").focus();
        await page.keyboard.press("Tab");
        await page.keyboard.press("Tab");
        assert.deepEqual(await errors(), {});
        await page.keyboard.press("Tab");
        assert.deepEqual(await faulty(), ["tags"]);
      });

      test("a field with no input keeps its value", async () => {
        await mount("order");
        await input("gift").uncheck();
        assert.equal(await page.locator("output").textContent(), "X9");
      });

      test("a rule's message goes when the other field is put right", async () => {
        await mount("order");
        await input("password").fill("a");
        await input("confirm").fill("b");
        await input("password").focus();
        assert.deepEqual(await errors(), { confirm: "No match." });
        await input("password").fill("b");
        assert.deepEqual(await errors(), {});
      });

      test("an invalid submit is held back, and focuses the first fault each time", async () => {
        await mount("order");
        await input("age").fill("7");
        await input("items[1].sku").fill("");
        for (const _ of [1, 2]) {
          await press("Save");
          assert.deepEqual(await faulty(), ["age", "items[1].sku"]);
          assert.equal(await focused(), "form-age");
        }
        assert.deepEqual(await received(), []);
      });

      test("a fault that has no input focuses its message", async () => {
        await mount("order");
        await press("Remove");
        await press("Remove");
        await press("Save");
        assert.equal(await focused(), "form-items--error");
      });

      test("a number that the browser cannot read is not sent as a blank", async () => {
        await mount("order");
        await input("age").clear();
        await page.keyboard.type("1e");
        await press("Save");
        assert.equal(await focused(), "form-age");
        assert.deepEqual(await received(), []);
      });

      test("the pressed button's value counts, and formNoValidate skips the check", async () => {
        await mount("post");
        await press("Skip");
        await answer("saved");
        await input("name").fill("News");
        await press("Publish");
        await answer("saved");
        assert.deepEqual(await received(), ["refused", { name: "News", intent: "publish", photo: undefined }]);
      });

      test("a message on the page follows a change of language", async () => {
        await mount("post");
        await press("Publish");
        assert.deepEqual(await errors(), { name: REQUIRED });
        await press("Deutsch");
        await eventually(errors, { name: "Füllen Sie dieses Feld aus." });
      });

      test("several fields that a script fills in at once each lose their message", async () => {
        await mount("order");
        await press("Save");
        await answer([TAKEN, { path: ["age"], message: "Too old." }]);
        await page.evaluate(() => {
          const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value");
          for (const [id, text] of Object.entries({ "form-name": "Grace", "form-age": "20" })) {
            set.call(document.getElementById(id), text);
            document.getElementById(id).dispatchEvent(new Event("input", { bubbles: true }));
          }
        });
        await eventually(errors, {});
      });
    });

    describe("rows and unions", () => {
      test("rows change without an action, and the focus follows", async () => {
        await mount("order");
        await input("items[1].sku").fill("typed");
        await press("Add");
        assert.equal(await focused(), "form-items-2-sku");
        await press("Remove", 0);
        assert.equal(await focused(), "Add");
        const rows = Object.entries(await held()).filter(([name]) => name.startsWith("items"));
        assert.deepEqual(
          rows.map(([, text]) => text),
          ["typed", "L", "", ""],
        );
        assert.deepEqual([await errors(), await received()], [{}, []]);
      });

      test("a repeat's message goes with the row that it repeated", async () => {
        await mount("order");
        await input("items[1].sku").fill("A1");
        await press("Save");
        assert.deepEqual(await faulty(), ["items[1]"]);
        await press("Remove", 0);
        await eventually(errors, {});
      });

      test("a radio switches the branch of a union, and the other branch's message goes", async () => {
        await mount("order");
        await input("pay.number").fill("1");
        await press("Save");
        assert.deepEqual(await faulty(), ["pay.number"]);
        for (const branch of ["bank", "card", "bank"]) {
          await input("pay.by", branch).check();
          assert.deepEqual(await errors(), {});
        }
        await press("Save");
        assert.deepEqual(await errors(), { "pay.iban": REQUIRED });
        await page.keyboard.type("DE00\n");
        await answer("saved");
        assert.deepEqual((await received())[0].pay, { by: "bank", iban: "DE00" });
      });
    });

    describe("the server's answer", () => {
      for (const [title, name, props] of [
        ["useActionState", "order"],
        ["a fieldset that is disabled meanwhile", "order", { disables: true }],
        ["an action that sets a state of its own", "ownState"],
        ["a request from onSubmit", "fetching"],
      ]) {
        test(`a failure keeps every input, the same failure shows again, and a reset then works: ${title}`, async () => {
          await mount(name, props);
          const typed = await changeAll();
          for (const _ of [1, 2]) {
            await input("age").press("Enter");
            await answer(TAKEN);
            assert.deepEqual([await held(), await errors(), await focused()], [typed, { name: "Taken." }, "form-name"]);
            await input("name").fill("Grac");
            await input("name").fill("Grace");
            assert.deepEqual(await errors(), {});
          }
          await input("name").fill("Hedy");
          await input("plan").selectOption("free");
          await press("Reset");
          assert.deepEqual(await held(), { ...typed, password: "", confirm: "", photo: "" });
        });

        test(`a success shows the state that it returns, with no file or password: ${title}`, async () => {
          await mount(name, props);
          const typed = await changeAll();
          await input("age").press("Enter");
          await answer("saved");
          assert.deepEqual([await held(), await errors()], [{ ...typed, password: "", confirm: "", photo: "" }, {}]);
          await input("age").press("Enter");
          await answer("fresh");
          assert.deepEqual([await held(), await errors()], [STORED, {}]);
        });
      }

      test("a success that returns the first state again clears the form, a focused number too", async () => {
        await mount("order");
        await changeAll();
        await input("age").press("Enter");
        await answer("fresh");
        assert.deepEqual(await held(), STORED);
      });

      test("a message stays while other fields change", async () => {
        await mount("order");
        await press("Save");
        await answer(TAKEN);
        await input("age").fill("20");
        await input("gift").uncheck();
        assert.deepEqual(await errors(), { name: "Taken." });
      });

      test("a message for the whole form gets the focus", async () => {
        await mount("order");
        await press("Save");
        await answer("Try later.");
        assert.deepEqual([await errors(), await focused()], [{ "": "Try later." }, "form--error"]);
      });

      test("fields that are disabled meanwhile are not found missing", async () => {
        await mount("order", { disables: true });
        await input("pay.by", "bank").check();
        await input("pay.iban").fill("DE00");
        await input("name").press("Enter");
        await frame();
        await input("note").fill("Meanwhile");
        await input("note").blur();
        assert.deepEqual(await errors(), {});
        assert.equal(await input("pay.iban").inputValue(), "DE00");
      });

      test("a state that is a new object at each render is taken by its content", async () => {
        await mount("order", { copiesState: true });
        for (const name of ["Grace", "Hedy"]) {
          await input("name").fill(name);
          await press("Save");
          await answer(TAKEN);
          assert.deepEqual([await held(), await errors()], [{ ...STORED, name }, { name: "Taken." }]);
        }
      });
    });

    describe("the page around it", () => {
      test("a reset button brings back the values and the rows, and clears the messages", async () => {
        await mount("order");
        await changeAll();
        await input("name").fill("");
        await press("Save");
        await press("Reset");
        assert.deepEqual([await held(), await errors()], [STORED, {}]);
      });

      test("a reset that the page cancels changes nothing", async () => {
        await mount("order", { refusesReset: true });
        const typed = await changeAll();
        await press("Reset");
        assert.deepEqual(await held(), typed);
      });

      for (const name of ["sideBySide", "portal"]) {
        test(`two forms leave each other alone: ${name}`, async () => {
          await mount(name);
          await page.locator("#form-name").fill("Grace");
          await page.locator("#form-age").fill("7");
          await press("Publish");
          assert.equal(await focused(), "post-name");
          await page.keyboard.type("News\n");
          await answer("saved");
          assert.equal((await received()).length, 1);
          assert.deepEqual(await held(), { ...STORED, name: "Grace", age: "7" });
        });
      }

      test("a form may mount late, and again", async () => {
        await mount("late");
        for (const _ of [1, 2]) {
          await press("Toggle");
          assert.deepEqual([await held(), await errors()], [STORED, {}]);
          await input("pay.by", "bank").check();
          await press("Save");
          assert.equal(await focused(), "form-pay-iban");
          await press("Toggle");
        }
        await press("Toggle");
        const typed = await changeAll();
        await press("Save");
        await answer(TAKEN);
        assert.deepEqual(await held(), typed);
      });

      test("what was entered before hydration stays, and picks its branch", async () => {
        await page.evaluate(() => app.drawWithoutScript());
        await input("name").fill("Grace");
        await input("plan").selectOption("free");
        await input("gift").uncheck();
        await input("pay.by", "bank").check();
        await page.evaluate(() => app.hydrate());
        await input("pay.iban").waitFor();
        const { "pay.number": _, gift, ...rest } = STORED;
        assert.deepEqual(await held(), { ...rest, name: "Grace", plan: "free", "pay.by": "bank", "pay.iban": "" });
      });
    });
  });
}
