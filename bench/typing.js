// Prints the time for a keystroke in a form of 200 rows under `useForm`, in Chromium with React's production build.
import { parseArgs } from "node:util";
import { bundle, launchChromium } from "../test/react/browser.js";

const { values } = parseArgs({ options: { rows: { type: "string", default: "200" } } });
const rowCount = Number(values.rows);
const KEYSTROKES = 200;

/** Each types `key` and deletes it, over and over. The field holds `text`, and has been left once. */
const CASES = [
  { name: "No field is wrong", text: "A", key: "B", shown: 0 },
  { name: "The field is wrong, and stays so", text: "a", key: "b", shown: 1 },
  { name: "Each key shows or clears its message", text: "a", corrected: "A", key: "b", shown: 0.5 },
];

const percentile = (numbers, share) =>
  Number(numbers.toSorted((a, b) => a - b)[Math.ceil(numbers.length * share) - 1].toFixed(1));

async function measure(page, { text, corrected, key, shown }) {
  const input = page.locator(`[name="items[${rowCount >> 1}].sku"]`);
  await input.fill(text);
  await input.blur();
  await input.fill(corrected ?? text);
  for (let count = 0; count < KEYSTROKES; count++) await page.keyboard.press(count % 2 ? "Backspace" : key);
  const times = (await page.evaluate(() => app.times)).slice(-KEYSTROKES);
  if (times.filter(({ message }) => message).length !== shown * KEYSTROKES)
    throw new Error("The messages were not on the page when the clock stopped");
  const [script, total] = ["script", "total"].map((part) => times.map((time) => time[part]));
  return {
    "script, median": percentile(script, 0.5),
    "with layout, median": percentile(total, 0.5),
    "with layout, 95th percentile": percentile(total, 0.95),
  };
}

const content = bundle(new URL("typing-page.jsx", import.meta.url), "production");
const browser = await launchChromium();
try {
  const rows = {};
  for (const each of CASES) {
    const page = await browser.newPage();
    await page.setContent("<!doctype html><div id=root></div>");
    await page.addScriptTag({ content });
    await page.evaluate((rowCount) => app.mount(rowCount), rowCount);
    rows[each.name] = await measure(page, each);
    await page.close();
  }
  console.log(`Milliseconds a keystroke, in ${rowCount} rows of three inputs, on Chromium ${browser.version()}`);
  console.table(rows);
} finally {
  await browser.close();
}
