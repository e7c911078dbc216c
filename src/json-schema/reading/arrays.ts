import { counted } from "../../issues/bounds.ts";
import { isFatal, join, nest } from "../../issues/failure.ts";
import { missingFault, namedFault } from "../../issues/faults.ts";
import type { Node } from "../../nodes/node.ts";
import { isFarHole } from "../../support/values.ts";
import type { Assertion, EvaluatedKeys, KeywordReader } from "./site.ts";
import { countAt, isFull, schemasAt, validateMember, validateOneOfSeveral } from "./site.ts";

/** Validates the elements before `end` by the schema that `nodeAt` gives for each, if any. */
function byIndex(
  nodeAt: (index: number, evaluated: EvaluatedKeys) => Node | undefined,
  end = Number.POSITIVE_INFINITY,
): Assertion {
  return (input, run, evaluated, earlier) => {
    let failure = earlier;
    if (!Array.isArray(input)) return failure;
    for (let index = 0; index < Math.min(end, input.length) && !isFull(failure, run); index++) {
      if (isFarHole(input, index, input[index])) return nest(failure, index, missingFault(index));
      const node = nodeAt(index, evaluated);
      if (node) failure = validateMember(node, input[index], index, run, evaluated, failure);
    }
    return failure;
  };
}

const readPrefixItems: KeywordReader = (_value, site, keyword) => {
  const nodes = schemasAt(site, keyword);
  return byIndex((index) => nodes[index], nodes.length);
};

const readItems: KeywordReader = (value, site, keyword) => {
  if (Array.isArray(value)) return site.refuse(keyword, 'an array of schemas needs the target "draft-07"');
  const [node, start] = [site.inside(value, keyword), (site.schema.prefixItems as unknown[] | undefined)?.length ?? 0];
  return byIndex((index) => (index < start ? undefined : node));
};

export const readUnevaluatedItems: KeywordReader = (value, site, keyword) => {
  const node = site.inside(value, keyword);
  return byIndex((index, evaluated) => (evaluated.has(index) ? undefined : node));
};

const readContains: KeywordReader = (value, site, keyword) => {
  const node = site.inside(value, keyword);
  const least = site.schema.minContains === undefined ? 1 : countAt(site, "minContains");
  const most = site.schema.maxContains === undefined ? Number.POSITIVE_INFINITY : countAt(site, "maxContains");
  const tooFew = namedFault(keyword, `must have at least ${counted(least, "items")} of the wanted kind`);
  const tooMany = namedFault(keyword, `must have at most ${counted(most, "items")} of the limited kind`);
  return (input, run, evaluated, failure) => {
    if (!Array.isArray(input)) return failure;
    let count = 0;
    for (let index = 0; index < input.length; index++) {
      if (isFarHole(input, index, input[index])) return nest(failure, index, missingFault(index));
      const lost = validateOneOfSeveral(node, input[index], run, new Set());
      if (lost && isFatal(lost)) return nest(failure, index, lost);
      if (lost) continue;
      evaluated.add(index);
      count++;
    }
    return count < least || count > most ? join(failure, count < least ? tooFew : tooMany) : failure;
  };
};

export const ARRAY_KEYWORDS: Record<string, KeywordReader> = {
  prefixItems: readPrefixItems,
  items: readItems,
  contains: readContains,
};
