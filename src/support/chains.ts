/** The entries of a linked list since `mark`, which is left out. */
export function oldestFirst<Entry extends { readonly earlier: Entry | undefined }>(
  newest: Entry | undefined,
  mark?: Entry,
): Entry[] {
  const entries: Entry[] = [];
  for (let entry = newest; entry && entry !== mark; entry = entry.earlier) entries.push(entry);
  return entries.reverse();
}
