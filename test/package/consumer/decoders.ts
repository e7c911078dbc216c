// Exports without annotations, so that the compiler must find a public name for every type it writes down.
import * as emu from "emu-decode";

const direction = emu
  .match("N")
  .to([0, -1])
  .or(emu.match("W").to([1, 0]));
export const wind = emu.mapN(
  emu.fromKey("direction", direction),
  emu.fromKey("speed", emu.strToFloat),
  ([x, y], speed) => [x * speed, y * speed] as const,
);

export const user = emu.object({
  id: emu.strToInt.brand<"UserId">(),
  email: emu.string.check(emu.email()),
  note: emu.string.optional(),
  role: emu.match("admin", "guest").default("guest"),
  address: emu.strictObject({ city: emu.trimmed, since: emu.strToDate.nullish() }),
});
export const derived = [emu.pick(user, "id"), emu.omit(user, "id"), emu.partial(user), user.shape] as const;
export const ruled = emu.looseObject(user.shape).rule(["email", "role"], ({ role }) => role !== "admin");
export const regrouped = emu.combine({
  id: emu.at("order", "id", emu.string),
  first: emu.at("order", "items", 0, emu.raw.optional()),
  note: emu.fromKeyOrNil("note", emu.string),
});
export const grown = emu.succeed({}).assign("last", emu.atIndex(-1, emu.number));
export const picked = emu.fromKey("v", emu.integer).andThen((v) => (v > 1 ? user : emu.fail("too old")));
export const collections = emu.tuple(
  emu.array(user),
  emu.record(emu.match("a", "b"), emu.flag),
  emu.mapOf(emu.symbol, emu.json(emu.date)),
  emu.oneOf(emu.nil, emu.blank, emu.match({ at: [1, 2] })),
  emu.lazy(() => emu.instanceOf(RegExp)),
  emu.custom((input) => (input ? emu.ok(1n) : emu.err("no"))),
  emu.from(emu.present),
);
export const search = emu.params(emu.object({ tag: emu.list(emu.string), all: emu.checkbox }));
export const upload = emu.formData(emu.object({ photo: emu.file.check(emu.maxSize(9), emu.mimeType("image/*")) }));
export const checks = [emu.min(1), emu.lt(new Date()), emu.multipleOf(2), emu.nonEmpty(), emu.maxSize(1)] as const;
export const answers = [emu.ok(1), emu.err("no")] as const;

export const result = user.run({});
export const later = user.runAsync({});
export const standard = user["~standard"];
export const error = new emu.DecodeError([]);
export const issues = result.ok ? [] : result.issues;
export const narrowedIssues = issues.flatMap((issue) => (issue.code === "custom" ? [] : [issue]));
export const formatIssues = issues.filter((issue) => issue.code === "format");
export const byField = emu.fieldErrors(issues);

/** Every export, held as a value. */
export const everything = { ...emu };
