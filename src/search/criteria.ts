// What hits are sorted, grouped and counted by.
import type { Labels } from '../corpus/labels';
import { attributeNamed, attributesIn, isOfTree, valuesOf, type Searched } from './attributes';
import { NO_WORD, QueryError, wordsOfHit, type Hit, type Query, type Token } from './query';

export interface Criterion {
  readonly attributes: readonly Token[];
  readonly needsTree: boolean;
  valueOf(searched: Searched, hit: Hit, file: string): string;
}

const formAt = ({ words }: Searched, word: number) => words[word]?.form.toLowerCase() ?? '';

const OF_CONTEXT = new Map<string, Criterion['valueOf']>([
  ['word before', (searched, { from }) => formAt(searched, from - 1)],
  ['word after', (searched, { to }) => formAt(searched, to)],
  ['file', (_, __, file) => file],
]);

/** They would only repeat others in a list. */
const ALIASES = ['word', 'lc', 'lemma_lc', 'xpos', 'textform'];

/** Those worth offering. */
export function criteriaFor({ nodes }: Query, labels: Labels): string[] {
  const names = attributesIn(labels).filter((name) => !ALIASES.includes(name));
  const ofNodes = nodes.flatMap((node) => names.map((name) => `${node}.${name}`));
  return [...ofNodes, ...names, ...OF_CONTEXT.keys()];
}

/** `lemma` is that of all the hit's words, `V.lemma` of one node's. */
export function readCriterion(text: string, query: Query): Criterion {
  const ofContext = OF_CONTEXT.get(text);
  if (ofContext) return { attributes: [], needsTree: false, valueOf: ofContext };
  const span = { from: 0, to: 0 };
  const [, nodeName, written = ''] = /^(?:(.*)\.)?(.*)$/s.exec(text)!;
  const node = nodeName === undefined ? undefined : query.nodes.indexOf(nodeName);
  if (node === -1) {
    const known = query.nodes.length > 0 ? ` It has ${query.nodes.join(', ')}.` : '';
    throw new QueryError(span, `The query has no node "${nodeName}".${known}`);
  }
  // A capital at the start of a sentence should not make a group of its own.
  const name = written === 'form' ? 'lc' : written === 'label' ? 'deprel' : written;
  const [attribute, upos] = [attributeNamed(name), attributeNamed('upos')];
  const valueAt = (searched: Searched, word: number) => {
    if (word === NO_WORD) return '';
    const value = valuesOf(attribute, searched, word).join('|');
    return value || (name === 'tag' ? valuesOf(upos, searched, word).join('|') : '');
  };
  return {
    attributes: [{ ...span, text: name }],
    needsTree: isOfTree(name),
    valueOf(searched, hit) {
      const words = node === undefined ? wordsOfHit(query, hit) : [hit.nodes[node]!];
      return [...new Set(words)].map((word) => valueAt(searched, word) || '_').join(' ');
    },
  };
}
