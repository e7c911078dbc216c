import type { Child } from "hono/jsx";

const LINKS = { "/": "React form", "/plain": "Plain form", "/orders": "Orders", "/openapi.json": "OpenAPI" };

export function page(path: string, title: string, lead: string, content: Child): string {
  return `<!doctype html>${(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} · Emu Roasters`}</title>
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <header>
          <strong>Emu Roasters</strong>
          <nav>
            {Object.entries(LINKS).map(([href, text]) => (
              <a key={href} href={href} aria-current={href === path ? "page" : undefined}>
                {text}
              </a>
            ))}
          </nav>
        </header>
        <main>
          <h1>{title}</h1>
          <p class="lead">{lead}</p>
          {content}
        </main>
      </body>
    </html>
  )}`;
}

export const reactPage = (): string =>
  page(
    "/",
    "Order coffee",
    "TanStack Form checks it here, and tRPC on the server, with the same decoders.",
    <>
      <div id="app" />
      <noscript>
        <p class="card">
          JavaScript is off. <a href="/plain">Order with the plain form.</a>
        </p>
      </noscript>
      <script type="module" src="/client.js" />
    </>,
  );
