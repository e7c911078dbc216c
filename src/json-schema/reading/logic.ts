import type { Attempt } from "../../fluent/kinds/union-report.ts";
import { unionFailure } from "../../fluent/kinds/union-report.ts";
import type { Failure } from "../../issues/failure.ts";
import { isFatal, join } from "../../issues/failure.ts";
import { namedFault } from "../../issues/faults.ts";
import type { Node } from "../../nodes/node.ts";
import { oldestFirst } from "../../support/chains.ts";
import type { KeywordReader } from "./site.ts";
import { added, isFull, schemasAt, validateOneOfSeveral, validateSame } from "./site.ts";

// The keywords that validate the same input by other schemas. Input that is too deep fails under every one, `not` too.

const readReference: KeywordReader = (_value, site, keyword) => {
  const node = site.follow(keyword as "$ref");
  return (input, run, evaluated, failure) => added(failure, validateSame(node, input, run, evaluated));
};

const readAllOf: KeywordReader = (_value, site, keyword) => {
  const nodes = schemasAt(site, keyword);
  return (input, run, evaluated, earlier) =>
    nodes.reduce(
      (failure, node) =>
        isFull(failure, run) ? failure : added(failure, validateOneOfSeveral(node, input, run, evaluated)),
      earlier,
    );
};

/** Whether a key of the input is not the constant that the branch has for it. Such a branch was not the one meant. */
function missesTag(failure: Failure): boolean {
  return oldestFirst(failure).some(
    ({ inner }) => inner?.key !== undefined && inner.inner?.alternatives?.constants.length === 1,
  );
}

/** Every branch is tried, since each that passes adds to what was evaluated. */
const readAlternatives: KeywordReader = (_value, site, keyword) => {
  const branches = schemasAt(site, keyword);
  if (branches.length === 0) return site.refuse(keyword, "it must not be empty");
  const ambiguous = namedFault(keyword, "must fit only one of the alternatives");
  return (input, run, evaluated, failure) => {
    let attempts: Attempt | undefined;
    let meant: Attempt | undefined;
    let passed = 0;
    for (const branch of branches) {
      const lost = validateOneOfSeveral(branch, input, run, evaluated);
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
  return (input, run, _evaluated, failure) => {
    const lost = validateOneOfSeveral(node, input, run, new Set());
    return lost && !isFatal(lost) ? failure : join(failure, lost ?? forbidden);
  };
};

const readIf: KeywordReader = (_value, site) => {
  const [test, ifSo, otherwise] = ["if", "then", "else"].map((keyword) =>
    site.inside(site.schema[keyword] ?? true, keyword),
  ) as [Node, Node, Node];
  return (input, run, evaluated, failure) => {
    const lost = validateOneOfSeveral(test, input, run, evaluated);
    return added(failure, lost && isFatal(lost) ? lost : validateSame(lost ? otherwise : ifSo, input, run, evaluated));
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
