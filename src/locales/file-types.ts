// What a person calls the types that `mimeType` takes.

/** The usual types whose own spelling is not the name that people know. */
const NAMES: readonly (readonly [type: RegExp, name: string])[] = [
  [/^text\/(plain|\*)$/, "TXT"],
  [/^audio\/mpeg$/, "MP3"],
  [/^video\/quicktime$/, "MOV"],
  [/\/msword$/, "DOC"],
  [/\.ms-excel$/, "XLS"],
  [/\.ms-powerpoint$/, "PPT"],
  [/\.wordprocessingml\.document$/, "DOCX"],
  [/\.spreadsheetml\.sheet$/, "XLSX"],
  [/\.presentationml\.presentation$/, "PPTX"],
];

/** "PNG" for `.png` and `image/png`, "SVG" for `image/svg+xml`, and nothing for `application/octet-stream`. */
export function nameOfType(type: string): string | undefined {
  const known = NAMES.find(([pattern]) => pattern.test(type));
  if (known) return known[1];
  return (type.startsWith(".") ? type.slice(1) : /\/(\w{1,5})(?:\+xml)?$/.exec(type)?.[1])?.toUpperCase();
}

/** "image" for `image/*`. */
export function familyOf(type: string): "image" | "audio" | "video" | undefined {
  return (["image", "audio", "video"] as const).find((family) => type === `${family}/*`);
}
