import type { Attempt } from "../../fluent/kinds/union-report.ts";
import { unionFailure } from "../../fluent/kinds/union-report.ts";
import type { Failure } from "../../issues/failure.ts";
import { isFatal, join } from "../../issues/failure.ts";
import { namedFault } from "../../issues/faults.ts";
import type { Node } from "../../nodes/node.ts";
import { oldestFirst } from "../../support/chains.ts";
import type { KeywordReader } from "./site.ts";
import { added, isFull, judgeOneOfSeveral, judgeSame, schemasAt } from "./site.ts";

// The keywords that judge the same input by other schemas. Input that is too deep fails under every one, `not` too.

const readReference: KeywordReader = (_value, site, keyword) => {
  const node = site.follow(keyword as "$ref");
  return (input, run, judged, failure) => added(failure, judgeSame(node, input, run, judged));
};

const readAllOf: KeywordReader = (_value, site, keyword) => {
  const nodes = schemasAt(site, keyword);
  return (input, run, judged, earlier) =>
    nodes.reduce(
      (failure, node) => (isFull(failure, run) ? failure : added(failure, judgeOneOfSeveral(node, input, run, judged))),
      earlier,
    );
};

/** Whether a key of the input is not the constant that the branch has for it. Such a branch was not the one meant. */
function missesTag(failure: Failure): boolean {
  return oldestFirst(failure).some(
    ({ inner }) => inner?.key !== undefined && inner.inner?.alternatives?.constants.length === 1,
  );
}

/** Every branch is tried, since each that passes adds to what was judged. */
const readAlternatives: KeywordReader = (_value, site, keyword) => {
  const branches = schemasAt(site, keyword);
  if (branches.length === 0) return site.refuse(keyword, "it must not be empty");
  const ambiguous = namedFault(keyword, "must fit only one of the alternatives");
  return (input, run, judged, failure) => {
    let attempts: Attempt | undefined;
    let meant: Attempt | undefined;
    let passed = 0;
    for (const branch of branches) {
      const lost = judgeOneOfSeveral(branch, input, run, judged);
      if (lost && isFatal(lost)) return join(failure, lost);
      if (lost) attempts = { earlier: attempts, branch, failure: lost };
      else passed++;
      if (lost?.inner && !missesTag(lost)) meant = { earlier: meant, branch, failure: lost };
    }
    if (passed === 0) return join(failure, unionFailure(meant ?? attempts, input));
    return passed > 1 && keyword === "oneOf" ? join(failure, ambiguous) : failure;
  };
};

const readNot: KeywordReader = (value, site, keyword) => {
  const [node, forbidden] = [site.inside(value, keyword), namedFault(keyword, "is not allowed")];
  return (input, run, _judged, failure) => {
    const lost = judgeOneOfSeveral(node, input, run, new Set());
    return lost && !isFatal(lost) ? failure : join(failure, lost ?? forbidden);
  };
};

const readIf: KeywordReader = (_value, site) => {
  const [test, ifSo, otherwise] = ["if", "then", "else"].map((keyword) =>
    site.inside(site.schema[keyword] ?? true, keyword),
  ) as [Node, Node, Node];
  return (input, run, judged, failure) => {
    const lost = judgeOneOfSeveral(test, input, run, judged);
    return added(failure, lost && isFatal(lost) ? lost : judgeSame(lost ? otherwise : ifSo, input, run, judged));
  };
};

export const LOGIC_KEYWORDS: Record<string, KeywordReader> = {
  $ref: readReference,
  $dynamicRef: readReference,
  $recursiveRef: (_value, site, keyword) => site.refuse(keyword, "it belongs to draft 2019-09"),
  allOf: readAllOf,
  anyOf: readAlternatives,
  oneOf: readAlternatives,
  not: readNot,
  if: readIf,
};
