import * as emu from "emu-decode";
import { listen } from "./app.ts";

const port = emu.params(emu.fromKey("PORT", emu.strToInt.check(emu.min(0), emu.max(65_535)).default(3000)));

const { origin } = await listen(port.runOrThrow(process.env));
console.log(`Open ${origin}`);
