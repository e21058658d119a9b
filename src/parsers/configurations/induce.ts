import { byCount, increase, sum } from '../../common/collections';
import { CZECH_CASES } from '../../corpus/attributes';
import type { Sentence } from '../../corpus/sentence';
import { childrenOf, importedTree, isPragueStyle } from '../../corpus/tree';
import { isRelation } from '../tables/row';
import { classify } from '../tables/word-classes';
import { readTable } from './table';

const MAX_ROWS = 600;
const ROWS_PER_ROUND = 4;
const MIN_COUNT = 2;
/** Imagined failures, which keep a rare pair from looking certain. */
const DOUBT = 3;

const byCase = (condition: string, symbol: string) => [
  ...CZECH_CASES.map((name, i) => `[${condition} case=${name}] -> ${symbol}${i + 1}`),
  `[${condition}] -> ${symbol}`,
];

const CLASSES = [
  '[morfcat=pron(refl_short)] -> SE',
  '[morfcat=verb(cond)] -> BY',
  '[cat=verb lemma=být|быть] -> BE',
  '[morfcat=verb(infin)] -> INF',
  '[morfcat=verb(particpassive)|adj(short)] -> PASS',
  '[cat=verb] -> V',
  ...byCase('morfcat=pron(poss)|pron(poss_refl)|pron(ten)|pron(vsechen)', 'DET'),
  ...byCase('cat=noun|pron|unknown', 'N'),
  ...byCase('cat=adj', 'A'),
  '[cat=num] -> NUM',
  '[cat=prep] -> P',
  '[morfcat=conj(subord)] -> SUB',
  '[cat=conj] -> CC',
  '[cat=adv] -> D',
  '[form=,] -> COMMA',
  '[form=.|!|?] -> STOP',
  '[cat=punct] -> Z',
  '[] -> T',
];

/** A dependent of these kinds changes what its head combines with, so the result is a new class. */
const RESULTS = new Map(Object.entries({ case: 'PP', mark: 'SC' }));

interface Item {
  readonly word: number;
  readonly head: number;
  readonly relation: string;
  symbol: string;
  /** Its dependents that are not attached yet. */
  awaited: number;
}

interface Pair {
  readonly left: string;
  readonly right: string;
  seen: number;
  /** For the left and the right as the head: the right reductions, by relation. */
  readonly relations: readonly [Map<string, number>, Map<string, number>];
}

/**
 * A table for the scheme system-to-text. Round by round, it takes the pairs of neighbours that are
 * most reliably a head and a finished dependent, and reduces them in the treebank.
 */
export function induce(treebank: readonly Sentence[]): string {
  const words = ['words', ...CLASSES.map((line) => `  ${line}`)].join('\n');
  const { classes } = readTable('', words);
  const texts = treebank.flatMap((sentence) => {
    const tree = importedTree(sentence);
    if (!tree || isPragueStyle(tree)) return [];
    const children = childrenOf(tree.parents);
    const text = classify(sentence, classes).map(([first], word): Item => {
      const [head, relation] = [tree.parents[word]!, tree.relations[word]!];
      return { word, head, relation, symbol: first!.symbol, awaited: children[word]!.length };
    });
    return [text];
  });
  const rows: string[] = [];
  while (rows.length < MAX_ROWS) {
    const best = bestRows(texts);
    if (best.length === 0) break;
    for (const { left, right, head, relation, count, seen } of best) {
      const members = [left, right].map((s, i) => (i === head ? `${s}'` : `${s}:${relation}`));
      const result = resultOf([left, right][head]!, relation, head);
      rows.push(`  ${members.join(' ')} -> ${result}  # ${count} of ${seen}`);
      for (const text of texts) {
        for (let at = 0; at + 1 < text.length; at++) {
          if (text[at]!.symbol !== left || text[at + 1]!.symbol !== right) continue;
          const [governor, dependent] = [text[at + head]!, text[at + 1 - head]!];
          if (!isReady(governor, dependent)) continue;
          governor.awaited--;
          governor.symbol = result;
          text.splice(at, 2, governor);
        }
      }
    }
  }
  return `# Induced from ${texts.length} trees. Each row says in how many of the places where its members
# met it was right. A row may come again, since the rows between bring new neighbours together.

scheme system-to-text

${words}

${['configurations', ...rows].join('\n')}
`;
}

/** `+` marks a phrase that a comma or a conjunction opens. */
function resultOf(symbol: string, relation: string, head: number): string {
  const isLinked = head === 1 && (relation === 'cc' || relation === 'punct');
  return RESULTS.get(relation) ?? (isLinked && !symbol.endsWith('+') ? `${symbol}+` : symbol);
}

function isReady(governor: Item, dependent: Item): boolean {
  return dependent.head === governor.word && dependent.awaited === 0;
}

function bestRows(texts: readonly (readonly Item[])[]) {
  const pairs = new Map<string, Pair>();
  for (const text of texts) {
    for (let at = 0; at + 1 < text.length; at++) {
      const [left, right] = [text[at]!, text[at + 1]!];
      const key = `${left.symbol} ${right.symbol}`;
      let pair = pairs.get(key);
      if (!pair) {
        pair = {
          left: left.symbol,
          right: right.symbol,
          seen: 0,
          relations: [new Map(), new Map()],
        };
        pairs.set(key, pair);
      }
      pair.seen++;
      const head = isReady(left, right) ? 0 : isReady(right, left) ? 1 : undefined;
      if (head === undefined) continue;
      const { relation } = head === 0 ? right : left;
      increase(pair.relations[head], relation);
    }
  }
  return [...pairs.values()]
    .flatMap(({ relations, ...pair }) =>
      relations.flatMap((counts, head) => {
        const count = sum(counts.values());
        if (count < MIN_COUNT) return [];
        const [commonest] = byCount(counts)[0]!;
        return { ...pair, head, count, relation: isRelation(commonest) ? commonest : 'dep' };
      }),
    )
    .sort((a, b) => b.count / (b.seen + DOUBT) - a.count / (a.seen + DOUBT))
    .slice(0, ROWS_PER_ROUND);
}
