import { CONTAINS, ROOT, type Tree } from '../../corpus/tree';
import type { Grammar, Pattern } from './grammar';
import type { Join } from './joins';
import type { Node } from './nodes';
import { lengthPenalty, repeatPenalty } from './penalties';
import type { Structure } from './structure';

/** A node of the paper's syntactic structure: a word, a group or a null. */
interface Branch {
  readonly node: Pick<Node, 'position' | 'choice' | 'label'>;
  readonly arcs: { readonly relation: string; readonly target: Branch }[];
}

/** The joins that built a structure, the innermost first. */
export function joinsIn({ join, left, right }: Structure): Join[] {
  return join ? [...joinsIn(left!), ...(right ? joinsIn(right) : []), join] : [];
}

/** The arc between words that a join makes, if it makes one. */
export function arcOf({ rule, match: { nodes } }: Join) {
  const link = rule ? rule.link : nodes[1] && { head: 0, dependent: 1, relation: 'dep' };
  return link && { ...link, head: nodes[link.head]!, dependent: nodes[link.dependent]! };
}

/** A join's penalty by what it is for. */
export function itemsOf(grammar: Grammar, join: Join): [string, number][] {
  const { rule, match, penalty, crosses } = join;
  if (!rule) return [['fragment', penalty]];
  const general: [string, number][] = [
    ['length', lengthPenalty(grammar, rule, match)],
    [`repeated ${rule.link?.relation ?? ''}`, repeatPenalty(grammar, rule, match)],
    ['crossing', crosses ? grammar.settings.crossing : 0],
  ];
  return [[rule.name, general.reduce((rest, [, amount]) => rest - amount, penalty)], ...general];
}

/** Applies the rules again, now keeping every node and arc. */
export function unfold({ join, left, right, top }: Structure): Branch {
  if (!join) return { node: top.node, arcs: [] };
  const parts = [left!, ...(right ? [right] : [])].map(unfold);
  const among = (branches: Branch[], variable: number) => {
    const { position, label } = join.match.nodes[variable]!;
    return branches.find(({ node }) => node.position === position && node.label === label)!;
  };
  if (!join.rule) {
    if (right) among(parts, 0).arcs.push({ relation: 'dep', target: among(parts, 1) });
    return among(parts, 0);
  }
  function build({ name, variable, arcs }: Pattern, from: Branch[], above: Branch['node']): Branch {
    const branch: Branch =
      variable === undefined
        ? { node: { ...above, label: name }, arcs: [] }
        : among(from, variable);
    for (const { relation, isDerived, target } of arcs) {
      const below = branch.arcs.filter((arc) => arc.relation === relation).map((a) => a.target);
      const built = build(target, isDerived ? parts : below, branch.node);
      if (isDerived) branch.arcs.push({ relation, target: built });
    }
    return branch;
  }
  return build(join.rule.pattern, parts, top.node);
}

/** In the notation of rules: `Clause [contains приходит [nsubj Он]]`. */
export function printBranch({ node, arcs }: Branch, forms: readonly string[]): string {
  const below = arcs
    .toSorted((a, b) => a.target.node.position - b.target.node.position)
    .map(({ relation, target }) => `${relation || 'contains'} ${printBranch(target, forms)}`);
  const name = node.label ?? forms[node.position]!;
  return below.length > 0 ? `${name} [${below.join(', ')}]` : name;
}

/** Each derived node with words below it is a phrase. Undefined if there is none. */
export function phrasesOf(root: Branch, tree: Tree): Tree | undefined {
  const parents = tree.parents.map(() => ROOT);
  const phrases: string[] = [];
  const hasWords = ({ node, arcs }: Branch): boolean =>
    !node.label || arcs.some(({ target }) => hasWords(target));
  const open = (label: string, above: number) => {
    phrases.push(label);
    return parents.push(above) - 1;
  };
  function visit(branch: Branch, above: number) {
    const { label, position } = branch.node;
    if (!label) parents[position] = above;
    const inner = label && hasWords(branch) ? open(label, above) : above;
    for (const { target } of branch.arcs) visit(target, inner);
  }
  visit(root, root.node.label ? ROOT : open('S', ROOT));
  if (!root.node.label && phrases.length === 1) return undefined;
  return { ...tree, parents, phrases, relations: parents.map(() => CONTAINS) };
}
