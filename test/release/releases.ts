import { join } from "node:path";
import { copyFromRoot, run, writeFiles } from "../support/consumer.ts";

/** Oldest first. Each has an archive, as `npm pack` made it, and a folder with a program that uses what it added. */
export const RELEASES = ["3eda2e0", "fff2a99"];

export const archiveOf = (release: string): string => join(import.meta.dirname, `${release}.tgz`);

/** Makes `project` an ESM package that depends on the archive. */
export function install(archive: string, project: string): string {
  writeFiles(project, { "package.json": '{ "type": "module" }', "node_modules/emu-decode/.keep": "" });
  run(join(project, "node_modules/emu-decode"), "tar", "-xzf", archive, "--strip-components=1");
  copyFromRoot(["node_modules/@standard-schema/spec"], project);
  return project;
}
