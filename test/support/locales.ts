const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const longer = (starts) => starts.flatMap((start) => LETTERS.map((letter) => start + letter));
const PAIRS = longer(LETTERS);

const regionNames = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
const REGIONS = [...PAIRS.map((pair) => pair.toUpperCase()), "001", "150", "419"].filter((code) =>
  regionNames.of(code),
);
const SCRIPTS = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mong Mtei Nkoo Olck Orya Telu Tfng Vaii".split(" ");

/** The tag, and those longer ones that have data of their own. `Intl` answers for the others with a shorter tag. */
function withSubtags(tag, subtags) {
  const tags = subtags.map((subtag) => `${tag}-${subtag}`);
  return [tag, ...tags.filter((longTag) => resolved(longTag) === longTag)];
}

const resolved = (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale;

/** `Intl` has no list of its locales, so each language is tried with each script and region. */
export const EVERY_LOCALE = [
  ...new Set(Intl.NumberFormat.supportedLocalesOf([...PAIRS, ...longer(PAIRS)]).map(resolved)),
]
  .filter((tag) => !tag.includes("-"))
  .flatMap((language) => withSubtags(language, SCRIPTS))
  .flatMap((tag) => withSubtags(tag, REGIONS));
