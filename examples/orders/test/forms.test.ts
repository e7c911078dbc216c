import assert from "node:assert/strict";
import { join } from "node:path";
import { after, type TestContext, test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import type { Page } from "playwright-core";
import { listen } from "../src/server/app.ts";
import { orders, type PlacedOrder, place } from "../src/server/shop.ts";
import { addEmu, DECODED, launchChromium } from "./support.ts";

const browser = await launchChromium();
const { server, origin } = await listen(0);
after(async () => {
  await browser.close();
  server.close();
});

const RIGHT = {
  Name: "  Test Customer ",
  Email: "customer@example.org",
  "Earliest day": "2030-05-06",
  "Latest day": "2030-05-08",
};

async function open(t: TestContext, path: string, javaScriptEnabled: boolean, locale = "en-US"): Promise<Page> {
  const page = await browser.newPage({ javaScriptEnabled, locale, viewport: { width: 900, height: 700 } });
  const complaints: string[] = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (line) => /Content.Security.Policy/.test(line.text()) && complaints.push(line.text()));
  t.after(async () => {
    await page.close();
    assert.deepEqual(complaints, []);
  });
  await page.goto(origin + path);
  return page;
}

async function fill(page: Page, values: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label).last().fill(value);
}

async function press(page: Page, name: string): Promise<void> {
  await page.getByRole("button", { name }).click();
  await page.waitForLoadState();
}

async function addItem(page: Page, coffee: string, bags: string): Promise<void> {
  const count = await page.getByLabel("Bags").count();
  await press(page, "Add an item");
  await page.getByLabel("Coffee").nth(count).selectOption(coffee);
  await page.getByLabel("Bags").nth(count).fill(bags);
}

/** Waits for exactly these errors. Each is keyed by the label above it, or else by its id. */
async function expectErrors(page: Page, wanted: Record<string, string>): Promise<void> {
  const read = () =>
    page.locator(".error:not(:empty)").evaluateAll((errors) =>
      errors.map((error) => {
        const control = error.previousElementSibling as HTMLInputElement | null;
        return [control?.ariaInvalid === "true" ? control.labels?.[0]?.textContent : error.id, error.textContent];
      }),
    );
  const deadline = Date.now() + 20_000;
  while (Date.now() < deadline && !isDeepStrictEqual(await read(), Object.entries(wanted))) {
    await page.waitForTimeout(25);
  }
  assert.deepEqual(await read(), Object.entries(wanted));
}

async function shoot(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

const FORMS = [
  { form: "React", path: "/", hasScript: true, itemsErrorId: "items-error" },
  { form: "plain", path: "/plain", hasScript: false, itemsErrorId: "form-items--error" },
];

for (const { form, path, hasScript, itemsErrorId } of FORMS) {
  test(`${form} form: wrong input shows errors under the right fields`, async (t) => {
    const page = await open(t, path, hasScript);
    const before = orders.length;
    await shoot(page, `${form}-new`);
    await fill(page, { Email: '"><b>no', "Earliest day": "2030-05-08", "Latest day": "2030-05-06" });
    await addItem(page, "decaf", "21");
    await expectErrors(page, {});
    await press(page, "Place order");
    await expectErrors(page, {
      Name: "Fill this in.",
      Email: "Enter a valid email address.",
      Bags: "Enter 20 or less.",
      "Latest day": "Choose the earliest day or a later one.",
    });
    assert.equal(await page.locator("[aria-invalid=true][name^=items]").getAttribute("name"), "items[1].bags");
    assert.equal(await page.getByLabel("Email").inputValue(), '"><b>no');
    assert.equal(orders.length, before);
    await shoot(page, `${form}-errors`);
  });

  test(`${form} form: a German browser gets German messages, and the shop's own stay`, async (t) => {
    const page = await open(t, path, hasScript, "de-AT");
    await fill(page, { ...RIGHT, Name: "", Bags: "21", "Earliest day": "2030-05-09" });
    await press(page, "Place order");
    await expectErrors(page, {
      Name: "Füllen Sie dieses Feld aus.",
      Bags: "Geben Sie höchstens 20 ein.",
      "Latest day": "Choose the earliest day or a later one.",
    });
  });

  test(`${form} form: an error stays with its item when another is removed`, async (t) => {
    const page = await open(t, path, hasScript);
    await fill(page, RIGHT);
    await addItem(page, "decaf", "1.5");
    await press(page, "Remove item 1");
    await press(page, "Place order");
    await expectErrors(page, { Bags: "Enter a whole number." });
    await press(page, "Remove item 1");
    await press(page, "Place order");
    await expectErrors(page, { [itemsErrorId]: "Add at least 1 item." });
    await shoot(page, `${form}-no-items`);
    await addItem(page, "filter", "1");
    await press(page, "Place order");
    await page.waitForURL(/orders/);
    const { coupon, gift, items } = orders.at(-1)?.order ?? {};
    assert.deepEqual([coupon, gift, items], [undefined, false, [{ coffee: "filter", bags: 1 }]]);
  });

  test(`${form} form: the server refuses a coupon, then gets the mended order decoded`, async (t) => {
    const page = await open(t, path, hasScript);
    const before = orders.length;
    await fill(page, { ...RIGHT, Coupon: "FREE" });
    await addItem(page, "filter", "2");
    await addItem(page, "decaf", "3");
    await press(page, "Remove item 1");
    await page.getByLabel("gift").check();
    await press(page, "Place order");
    await expectErrors(page, { "Coupon (optional)": "We do not know this coupon." });
    await shoot(page, `${form}-coupon`);
    await fill(page, { Coupon: " emu10 " });
    await page.keyboard.press("Enter");
    await page.waitForURL(`${origin}/orders/${before + 1}`);
    assert.deepEqual(
      orders.slice(before).map(({ order }) => order),
      [DECODED],
    );
    assert.match(await page.getByRole("row", { name: "Total" }).innerText(), /€55\.80/);
    await shoot(page, "receipt");
  });
}

test("React form: an error goes as soon as it is mended", async (t) => {
  const page = await open(t, "/", true);
  await fill(page, { ...RIGHT, "Earliest day": "2030-05-09" });
  await press(page, "Place order");
  await expectErrors(page, { "Latest day": "Choose the earliest day or a later one." });
  await fill(page, { "Earliest day": "2030-05-08" });
  await expectErrors(page, {});
});

test("React form: an error moves and goes with its item", async (t) => {
  const page = await open(t, "/", true);
  await fill(page, RIGHT);
  await addItem(page, "filter", "1");
  await addItem(page, "decaf", "0");
  await press(page, "Place order");
  await expectErrors(page, { Bags: "Enter 1 or more." });
  await press(page, "Remove item 1");
  await page.locator('[name="items[1].bags"][aria-invalid=true]').waitFor();
  await press(page, "Remove item 2");
  await expectErrors(page, {});
  await press(page, "Place order");
  await page.waitForURL(/orders/);
  assert.deepEqual(orders.at(-1)?.order.items, [{ coffee: "filter", bags: 1 }]);
});

test("React form: an order that did not get through can be sent again", async (t) => {
  const page = await open(t, "/", true);
  await fill(page, RIGHT);
  await page.context().setOffline(true);
  await press(page, "Place order");
  await expectErrors(page, { "form-error": "The order did not go through. Try again." });
  await page.context().setOffline(false);
  await press(page, "Place order");
  await page.waitForURL(/orders/);
});

/** Places an order that is due on that day. */
function storedOrder(day: string, contact: Partial<PlacedOrder["contact"]> = {}): PlacedOrder {
  const { id } = place({ ...DECODED, delivery: { earliest: new Date(day), latest: new Date(day) } });
  const stored = orders[id - 1];
  assert.ok(stored);
  Object.assign(stored.contact, contact);
  return stored;
}

const TO_COME = "2999-05-06";

test("edit form: what the browser sends is what the server stores", async (t) => {
  const stored = storedOrder(TO_COME, { phone: "555 0100", notify: { email: true, sms: true } });
  const page = await open(t, `/orders/${stored.id}/edit`, false);
  await press(page, "Remove item 1");
  await addItem(page, "espresso", "4");
  await addItem(page, "decaf", "9");
  await addItem(page, "filter", "");
  await press(page, "Remove item 3");
  await fill(page, { Phone: "" });
  for (const box of await page.getByLabel("Tell me").all()) await box.uncheck();
  // The browser stops at its limit, where each line break counts once.
  await page.getByLabel("Note").pressSequentially("back door\n".repeat(7));
  await press(page, "Save");
  await expectErrors(page, { Bags: "Fill this in." });
  await shoot(page, "edit-errors");

  await fill(page, { Bags: "5" });
  await press(page, "Add an item");
  await press(page, "Save");
  await page.waitForURL(`${origin}/orders/${stored.id}`);
  assert.deepEqual(stored.order.items, [
    { coffee: "decaf", bags: 3 },
    { coffee: "espresso", bags: 4 },
    { coffee: "filter", bags: 5 },
  ]);
  assert.deepEqual(stored.contact, {
    phone: null,
    notify: { email: false, sms: false },
    note: "back door\n".repeat(6),
  });
});

test("edit form: it starts with the stored order, and the browser knows the limits", async (t) => {
  const page = await open(t, `/orders/${storedOrder(TO_COME).id}/edit`, false);
  const bags = page.getByLabel("Bags").first();
  assert.deepEqual([await bags.inputValue(), await bags.getAttribute("max")], ["2", "20"]);
  assert.deepEqual(
    await page.getByLabel("Tell me").evaluateAll((boxes) => boxes.map((box) => box.matches(":checked"))),
    [true, false],
  );
});

test("edit form: Enter saves, and an untouched order stays as it was", async (t) => {
  const stored = storedOrder(TO_COME, { phone: "555 0100", note: "\n</textarea>\nback door" });
  const before = structuredClone(stored);
  const page = await open(t, `/orders/${stored.id}/edit`, false);
  await page.getByLabel("Phone").press("Enter");
  await page.waitForURL(`${origin}/orders/${stored.id}`);
  assert.deepEqual(stored, before);
});

test("edit form: it opens for an empty text and a day that has passed", async (t) => {
  const stored = storedOrder("2020-02-03", { phone: "", note: "" });
  const page = await open(t, `/orders/${stored.id}/edit`, false);
  assert.equal(await page.getByLabel("Latest day").inputValue(), "2020-02-03");
  await expectErrors(page, {});
  await shoot(page, "edit-stored");
  await press(page, "Save");
  await expectErrors(page, { "Latest day": "Choose today or a later day." });
  await fill(page, { "Latest day": TO_COME });
  await press(page, "Save");
  await page.waitForURL(`${origin}/orders/${stored.id}`);
  assert.deepEqual([stored.order.delivery.latest, stored.contact.phone], [new Date(TO_COME), null]);
});

test("the list's links keep the rest of its query", async (t) => {
  const ids = [1, 2, 3].map(() => place({ ...DECODED, customer: { ...DECODED.customer, name: "R&D #1" } }).id);
  const page = await open(t, "/orders?q=R%26D+%231&per_page=2&page=nonsense&from=mail", false);
  await page.getByRole("link", { name: "Next page" }).click();
  await page.waitForURL(`${origin}/orders?q=R%26D+%231&per_page=2&from=mail&page=2`);
  assert.deepEqual(await page.getByRole("listitem").allInnerTexts(), [`Order ${ids[2]}, for R&D #1`]);
  assert.equal(
    await page.getByRole("link", { name: "Previous page" }).getAttribute("href"),
    "/orders?q=R%26D+%231&per_page=2&from=mail",
  );
});

test("list reads the FileList of an input", async (t) => {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.setContent('<input type="file" multiple>');
  const files = ["a.txt", "b.txt"].map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from(name) }));
  await page.locator("input").setInputFiles(files);
  await addEmu(page);
  const names = await page.evaluate(`{
    const { files } = document.querySelector("input");
    const names = emu.list(emu.file.map((file) => file.name));
    [names.runOrThrow(files), emu.params(emu.fromKey("photos", names)).runOrThrow({ photos: files })];
  }`);
  assert.deepEqual(names, Array(2).fill(["a.txt", "b.txt"]));
});

test("without JavaScript, the front page leads to the plain form", async (t) => {
  const page = await open(t, "/", false);
  await page.getByRole("link", { name: "Order with the plain form" }).click();
  await page.waitForURL(`${origin}/plain`);
});

test("the navigation leads to the OpenAPI document", async (t) => {
  const page = await open(t, "/plain", false);
  await page.getByRole("link", { name: "OpenAPI" }).click();
  await page.waitForURL(`${origin}/openapi.json`);
  assert.deepEqual(Object.keys(JSON.parse(await page.locator("pre").innerText()).paths), ["/api/orders"]);
});
