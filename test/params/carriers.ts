import { Hono } from "hono";
import { validator } from "hono/validator";

export type Entries = [name: string, value: string | File][];

export function toFormData(entries: Entries): FormData {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

export function post(body: BodyInit, headers: HeadersInit = {}, query = ""): Request {
  return new Request(`http://localhost/?${query}`, { method: "POST", body, headers });
}

/** The record that Hono hands to a validator. */
export async function honoRecord(target: "query" | "form", request: Request): Promise<unknown> {
  let record: unknown;
  const keep = validator(target, (value) => {
    record = value;
  });
  await new Hono().post("/", keep, (c) => c.body(null)).request(request);
  return record;
}

/** One form of text fields, in every way that it can reach a decoder. */
export async function carriersOf(query: string): Promise<Record<string, unknown>> {
  const search = new URLSearchParams(query);
  const form = toFormData([...search]);
  return {
    "query string": query,
    "query string with ?": `?${query}`,
    URLSearchParams: search,
    FormData: form,
    multipart: await post(form).formData(),
    "Hono query": await honoRecord("query", post("", {}, `${search}`)),
    "Hono urlencoded form": await honoRecord("form", post(search)),
    "Hono multipart form": await honoRecord("form", post(form)),
  };
}
