import * as emu from "emu-decode/lite";
import { searchRecipes } from "../../lib/store";
import { languageOf, words } from "../../lib/words";

const listing = emu.params(
  emu.object({
    q: emu.trimmed.catch(""),
    page: emu.strToInt.check(emu.min(1)).catch(1),
    size: emu.strToInt.check(emu.min(1), emu.max(50)).catch(4),
  }),
);

export default async function Recipes({ params, searchParams }: PageProps<"/[lang]">) {
  const language = await languageOf(params);
  const { recipes, search, noneFound, pages, previous, next } = words[language];
  const query = await searchParams;
  const { q, page, size } = listing.runOrThrow(query);
  const found = await searchRecipes(q);
  const shown = found.slice((page - 1) * size, page * size);

  // Every other parameter stays as it came, even one that `listing` does not read.
  const linkTo = (page: number) => `?${emu.toParams(listing, { page }, { draft: true, base: query })}`;

  return (
    <>
      <h1>{recipes}</h1>
      <search>
        <form>
          <input type="search" name="q" defaultValue={q} aria-label={search} />
          <button type="submit">{search}</button>
        </form>
      </search>
      {shown.length === 0 && <p>{noneFound}</p>}
      <ul>
        {shown.map(([id, { title, course, photo }]) => (
          <li key={id}>
            <a href={`/${language}/${id}`}>{title}</a>
            <span>
              {words[language][course]}
              {photo && ` · ${photo.name}, ${Math.ceil(photo.size / 1000)} kB`}
            </span>
          </li>
        ))}
      </ul>
      <nav aria-label={pages}>
        {page > 1 && <a href={linkTo(page - 1)}>{previous}</a>}
        {page * size < found.length && <a href={linkTo(page + 1)}>{next}</a>}
      </nav>
    </>
  );
}
