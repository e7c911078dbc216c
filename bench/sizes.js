// Prints the sizes of bundles. With --write, also puts them in docs/.
import { parseArgs } from "node:util";
import { measureBundles, measureFeatures } from "./bundle-size.js";
import { putInPage } from "./page.js";
import { writeSizes } from "./tables.js";

const { values } = parseArgs({ options: { write: { type: "boolean" } } });

const sizes = writeSizes(measureBundles(), measureFeatures());
console.log(sizes);
if (values.write) putInPage("sizes", sizes);
