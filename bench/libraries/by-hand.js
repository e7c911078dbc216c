// What a programmer would write for each workload, with no issues and no depth limit: the limit of any library.
import { regexes } from "zod";
import { DIRECTIONS, VARIANTS } from "../workloads.js";

const { isFinite: isNumber, isSafeInteger: isInteger } = Number;
const isString = (value) => typeof value === "string";
const isBoolean = (value) => typeof value === "boolean";
const isObject = (value) => typeof value === "object" && value !== null;

/** Each decoder here gives its output, or `false`. */
export const entryOf = (decode) => ({
  validate(input) {
    const value = decode(input);
    return value === false ? { issues: [] } : { value };
  },
});

function each(input, decode) {
  if (!Array.isArray(input)) return false;
  const output = new Array(input.length);
  for (let index = 0; index < input.length; index++) {
    output[index] = decode(input[index]);
    if (output[index] === false) return false;
  }
  return output;
}

function flat(input) {
  if (!isObject(input)) return false;
  const { id, name, score, active, city, visits } = input;
  const isValid =
    isInteger(id) && isString(name) && isNumber(score) && isBoolean(active) && isString(city) && isInteger(visits);
  return isValid && { id, name, score, active, city, visits };
}

function user(input) {
  if (!isObject(input)) return false;
  const { login, id, type, site_admin } = input;
  return isString(login) && isNumber(id) && isString(type) && isBoolean(site_admin) && { login, id, type, site_admin };
}

function branch(input) {
  const owner = isObject(input) && user(input.user);
  return owner && isString(input.ref) && isString(input.sha) && { ref: input.ref, sha: input.sha, user: owner };
}

const label = (input) =>
  isObject(input) && isString(input.name) && isString(input.color) && { name: input.name, color: input.color };

function pullRequest(input) {
  if (!isObject(input)) return false;
  const { id, state, title, body, draft, merged_at } = input;
  const author = user(input.user);
  const labels = each(input.labels, label);
  const assignees = each(input.assignees, user);
  const head = branch(input.head);
  const base = branch(input.base);
  const isValid =
    isNumber(id) &&
    (state === "open" || state === "closed") &&
    isString(title) &&
    (body === null || isString(body)) &&
    isBoolean(draft) &&
    (merged_at === null || isString(merged_at));
  return (
    isValid &&
    author &&
    labels &&
    assignees &&
    head &&
    base && { id, state, title, body, draft, user: author, labels, assignees, head, base, merged_at }
  );
}

function repository(input) {
  const owner = isObject(input) && user(input.owner);
  if (!owner) return false;
  const { id, full_name, private: isPrivate } = input;
  return isNumber(id) && isString(full_name) && isBoolean(isPrivate) && { id, full_name, private: isPrivate, owner };
}

function webhook(input) {
  if (!isObject(input)) return false;
  const { action, number, installation: app } = input;
  const pull_request = pullRequest(input.pull_request);
  const repo = repository(input.repository);
  const sender = user(input.sender);
  const installation = app === undefined ? undefined : isObject(app) && isNumber(app.id) && { id: app.id };
  const isValid = isString(action) && isNumber(number) && pull_request && repo && sender && installation !== false;
  return isValid && { action, number, pull_request, repository: repo, installation, sender };
}

function isRing(ring) {
  if (!Array.isArray(ring)) return false;
  for (const point of ring)
    if (!(Array.isArray(point) && point.length === 2 && isNumber(point[0]) && isNumber(point[1]))) return false;
  return true;
}

const isPolygon = (input) => Array.isArray(input) && input.every(isRing);

function feature(input) {
  if (input?.type !== "Feature" || !isString(input.properties?.cca2) || !isObject(input.geometry)) return false;
  const { type, coordinates } = input.geometry;
  const isValid =
    type === "Polygon"
      ? isPolygon(coordinates)
      : type === "MultiPolygon" && Array.isArray(coordinates) && coordinates.every(isPolygon);
  return isValid && { type: "Feature", properties: { cca2: input.properties.cca2 }, geometry: { type, coordinates } };
}

function geojson(input) {
  const features = input?.type === "FeatureCollection" && each(input.features, feature);
  return features && { type: input.type, features };
}

/** Twelve cases that differ in one word, so they are written by a loop. */
function variants() {
  const cases = VARIANTS.map(
    (type) =>
      `case "${type}": return Number.isFinite(input.at) && typeof input.${type}Target === "string" && { type: "${type}", at: input.at, ${type}Target: input.${type}Target };`,
  );
  const event = new Function("input", `switch (input?.type) { ${cases.join("\n")} } return false;`);
  return (input) => each(input, event);
}

const numeral = (text) => (isString(text) ? Number(text) : Number.NaN);

function params(input) {
  if (!isObject(input)) return false;
  const { q, in_stock } = input;
  const paging = { page: input.page === undefined ? 1 : numeral(input.page), size: numeral(input.per_page) };
  const price = { min: numeral(input.min_price), max: numeral(input.max_price) };
  const isValid =
    isString(q) &&
    isInteger(paging.page) &&
    isInteger(paging.size) &&
    isNumber(price.min) &&
    isNumber(price.max) &&
    (in_stock === "true" || in_stock === "false");
  return isValid && { query: q, paging, price, inStock: in_stock === "true" };
}

function wind(input) {
  if (!isObject(input) || !Object.hasOwn(DIRECTIONS, input.direction)) return false;
  const direction = DIRECTIONS[input.direction];
  const speed = numeral(input.speed);
  return isNumber(speed) && [direction[0] * speed, direction[1] * speed];
}

function form(input) {
  if (!isObject(input)) return false;
  const { name, email, password, age, zip, newsletter } = input;
  const hasLengths =
    isString(name) && name.length >= 1 && name.length <= 80 && isString(password) && password.length >= 8;
  const hasFormats = isString(email) && regexes.email.test(email) && isString(zip) && /^\d{5}$/.test(zip);
  const isValid =
    hasLengths &&
    hasFormats &&
    isInteger(age) &&
    age >= 18 &&
    age <= 130 &&
    (newsletter === undefined || isBoolean(newsletter));
  return isValid && { name, email, password, age, zip, newsletter };
}

function tree(input) {
  if (!isObject(input)) return false;
  const { name, size } = input;
  const children = isString(name) && isNumber(size) && each(input.children, tree);
  return children && { name, size, children };
}

export const schemas = {
  flat: () => flat,
  webhook: () => webhook,
  geojson: () => geojson,
  variants,
  params: () => params,
  wind: () => wind,
  form: () => form,
  tree: () => tree,
};

/** With no issues to report and nothing to define, those workloads would measure nothing. */
export const takes = ({ mode }) => mode === undefined;
