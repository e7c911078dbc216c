// Most locales write as some other does, so a test of all of them needs only one for each notation.

/** The first locale of each notation. */
export function oneForEach(notationOf, locales) {
  const firsts = new Map();
  for (const locale of locales) {
    const notation = notationOf(locale).join("\n");
    if (!firsts.has(notation)) firsts.set(notation, locale);
  }
  return [...firsts.values()];
}

/** It decides which other digits people type. */
const scriptOf = (locale) => new Intl.Locale(locale).maximize().script.toLowerCase();

export function numbersOf(locale) {
  const script = scriptOf(locale);
  const systems = [
    undefined,
    "latn",
    ...(script === "latn" ? [] : [script]),
    ...(script === "arab" ? ["arabext"] : []),
  ];
  const formats = systems.map((numberingSystem) => new Intl.NumberFormat(locale, { numberingSystem }));
  return [script, ...formats.flatMap((format) => [1234, 12_345, -1234567890.5].map(format.format))];
}

export function dayOf(locale) {
  const format = new Intl.DateTimeFormat(locale, {
    timeZone: "UTC",
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
  });
  return [scriptOf(locale), format.resolvedOptions().calendar, format.format(new Date("2025-03-04"))];
}

export function clockOf(locale) {
  const format = new Intl.DateTimeFormat(locale, { timeZone: "UTC", hour: "numeric", minute: "2-digit", hour12: true });
  const times = ["00:04", "03:04", "11:59", "12:04", "15:04", "23:04"];
  return [scriptOf(locale), ...times.map((time) => format.format(new Date(`2025-12-31T${time}Z`)))];
}
