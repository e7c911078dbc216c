// Features that lean on the runtime's own `Intl`.
import * as emu from "emu-decode";
import { messages } from "emu-decode/locales/pl";
import { accepts, equal } from "./assert.js";

const inZone = (zone, text, instant) => accepts(emu.strToDateIn(zone), text, new Date(instant));

export const intl = {
  "dates in zones"() {
    inZone("Europe/Berlin", "2025-07-01T09:30", "2025-07-01T07:30:00Z");
    inZone("America/St_Johns", "2025-01-01", "2025-01-01T03:30:00Z");
    inZone("Asia/Kathmandu", "2025-01-01T05:45", "2025-01-01T00:00:00Z");
    inZone("UTC", "2025-01-01T12:00", "2025-01-01T12:00:00Z");
  },

  "a skipped hour, a repeated hour, and an offset with seconds"() {
    inZone("Europe/Berlin", "2025-03-30T02:30", "2025-03-30T01:30:00Z");
    inZone("Europe/Berlin", "2025-10-26T02:30", "2025-10-26T00:30:00Z");
    inZone("Africa/Monrovia", "1970-01-01T00:00", "1970-01-01T00:44:30Z");
  },

  "numbers, dates and plurals follow a locale"() {
    accepts(emu.strToFloatIn("de"), "1.234,5", 1234.5);
    equal(
      emu.strToDateIn("UTC", { locale: "en-GB" }).runOrThrow("03/04/2025").toISOString(),
      "2025-04-03T00:00:00.000Z",
    );
    equal(emu.string.check(emu.minLength(5)).run("", { messages }).issues[0].message, "Wpisz co najmniej 5 znaków.");
  },
};
