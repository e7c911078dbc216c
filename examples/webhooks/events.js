// Each decoder takes a GitHub payload of hundreds of fields, and keeps a few under the program's own names.
import * as emu from "emu-decode";

const count = emu.integer.check(emu.min(0));

/** Push payloads date their repository in Unix seconds, and all others in ISO text. */
const instant = emu.strToDate.or(count.map((seconds) => new Date(seconds * 1000)));

const common = {
  by: emu.at("sender", "login", emu.string),
  repo: emu.fromKey(
    "repository",
    emu.combine({ name: emu.fromKey("full_name", emu.string), since: emu.fromKey("created_at", instant) }),
  ),
};

const ref = emu.regexp(/^refs\/(heads|tags)\/./).map((text) => ({
  type: text.startsWith("refs/tags/") ? "tag" : "branch",
  name: text.split("/").slice(2).join("/"),
}));

const commit = emu.combine({
  sha: emu.fromKey("id", emu.regexp(/^[0-9a-f]{40}$/)).map((id) => id.slice(0, 7)),
  at: emu.fromKey("timestamp", instant),
  files: emu.mapN(
    emu.fromKey("added", emu.array(emu.string)),
    emu.fromKey("modified", emu.array(emu.string)),
    emu.fromKey("removed", emu.array(emu.string)),
    (added, modified, removed) => [...added, ...modified, ...removed],
  ),
});

const push = emu.combine({
  ...common,
  ref: emu.fromKey("ref", ref),
  commits: emu.fromKey("commits", emu.array(commit)),
});

const issue = emu.combine({
  ...common,
  action: emu.fromKey("action", emu.string),
  title: emu.at("issue", "title", emu.string),
  // Pinning and unpinning send no labels.
  labels: emu.at("issue", "labels", emu.array(emu.fromKey("name", emu.string)).default([])),
  closedAt: emu.at("issue", "closed_at", instant.nullable()),
});

const pullRequest = emu.combine({
  ...common,
  number: emu.fromKey("number", count),
  status: emu.fromKey(
    "pull_request",
    emu.oneOf(
      emu.fromKey("merged", emu.match(true)).to("merged"),
      emu.object({ state: emu.match("open"), draft: emu.match(true) }).to("draft"),
      emu.fromKey("state", emu.match("open", "closed")),
    ),
  ),
  branches: emu.combine({
    from: emu.at("pull_request", "head", "ref", emu.string),
    into: emu.at("pull_request", "base", "ref", emu.string),
  }),
  lines: emu.combine({
    added: emu.at("pull_request", "additions", count),
    removed: emu.at("pull_request", "deletions", count),
  }),
});

const release = emu.combine({
  ...common,
  version: emu.at("release", "tag_name", emu.string),
  stable: emu.mapN(
    emu.at("release", "draft", emu.boolean),
    emu.at("release", "prerelease", emu.boolean),
    (draft, prerelease) => !draft && !prerelease,
  ),
});

const finishedJob = emu.combine({
  result: emu.at("workflow_job", "conclusion", emu.string),
  seconds: emu.mapN(
    emu.at("workflow_job", "started_at", instant),
    emu.at("workflow_job", "completed_at", instant),
    (start, end) => (end.getTime() - start.getTime()) / 1000,
  ),
});

const job = emu.combine({
  ...common,
  name: emu.at("workflow_job", "name", emu.string),
  // The action decides which other keys are read.
  outcome: emu
    .fromKey("action", emu.string)
    .andThen((action) => (action === "completed" ? finishedJob : emu.succeed(null))),
});

/** By the name that GitHub sends in its `X-GitHub-Event` header. */
export const events = { push, issues: issue, pull_request: pullRequest, release, workflow_job: job };

/** @typedef {keyof typeof events} EventName */
