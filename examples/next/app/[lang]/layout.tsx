import { languageOf, words } from "../../lib/words";
import "./style.css";

export async function generateMetadata({ params }: LayoutProps<"/[lang]">) {
  return { title: words[await languageOf(params)].recipes };
}

export default async function Layout({ params, children }: LayoutProps<"/[lang]">) {
  const language = await languageOf(params);
  return (
    <html lang={language}>
      <body>
        <header>
          <a href={`/${language}`}>{words[language].recipes}</a>
          <a href={`/${language}/new`}>{words[language].newRecipe}</a>
          {language === "en" ? (
            <a href="/de" lang="de">
              Deutsch
            </a>
          ) : (
            <a href="/en" lang="en">
              English
            </a>
          )}
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
