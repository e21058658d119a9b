import { increase } from '../../common/collections';
import { LabelCounter, NO_LABELS, type Labels } from '../../corpus/labels';
import { InputError } from '../../formats/problem';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { isUniversal, Searched } from '../../search/attributes';
import { rowOf } from '../../search/concordance';
import { readCriterion } from '../../search/criteria';
import { MAX_HITS, NO_WORD, type Hit, type Query } from '../../search/query';
import { readQuery } from '../../search/read-query';
import { BoundedMemo } from '../../common/bounded-memo';
import { MANUAL, selectLayer } from '../../corpus/layers';
import { hasTree } from '../../corpus/tree';
import type { Task } from '../threads/task';

export interface SearchSetup {
  readonly query: string;
  readonly library: UserLibrary;
  readonly layer: string | undefined;
  readonly group: readonly string[];
  readonly output: 'count' | 'groups' | 'json' | 'table';
}

export interface Findings {
  readonly count: number;
  readonly lines: readonly string[];
  /** By the values of the criteria, with tabs between them. */
  readonly groups: ReadonlyMap<string, number>;
  /** Only if an attribute was named that not every corpus has. */
  readonly labels: Labels;
}

const queries = new BoundedMemo<string, Query>(1);

export function findAll(all: readonly Searched[], file: string, setup: SearchSetup): Findings {
  const query = queries.get(setup.query, (text) => readQuery(text, openLibrary(setup.library)));
  const criteria = setup.group.map((name) => readCriterion(name, query));
  const [lines, groups, labels] = [
    new Array<string>(),
    new Map<string, number>(),
    new LabelCounter(),
  ];
  const named = [query, ...criteria].flatMap(({ attributes }) => attributes);
  const needsLabels = !named.every(({ text }) => isUniversal(text));
  let count = 0;
  for (const searched of all) {
    if (needsLabels) labels.add(searched.sentence);
    query.find(searched, (hit) => {
      count++;
      if (setup.output === 'count') return;
      if (count > MAX_HITS) throw tooMany(searched);
      if (setup.output === 'json') lines.push(jsonOf(query, searched, hit, file));
      else if (setup.output === 'table') lines.push(rowOf(query, searched, hit, file).join('\t'));
      else increase(groups, criteria.map((each) => each.valueOf(searched, hit, file)).join('\t'));
    });
  }
  return { count, lines, groups, labels: needsLabels ? labels.labels() : NO_LABELS };
}

function tooMany({ sentence }: Searched): InputError {
  const cause =
    'There are millions of hits in a few sentences. Tie the nodes to each other by edges.';
  return new InputError(cause, sentence.line);
}

/** Words go by their ids in CoNLL-U. */
function jsonOf(query: Query, searched: Searched, hit: Hit, file: string): string {
  const [, sentence, left, match, right] = rowOf(query, searched, hit, file);
  const idOf = (word: number) => (word === NO_WORD && query.language !== 'grew' ? null : word + 1);
  const nodes = Object.fromEntries(query.nodes.map((name, i) => [name, idOf(hit.nodes[i]!)]));
  return JSON.stringify({
    file,
    sentence,
    first: hit.from + 1,
    last: hit.to,
    left,
    match,
    right,
    nodes,
  });
}

export const task: Task<SearchSetup, Findings> = {
  name: 'search',
  prepare:
    (setup) =>
    ({ sentences, file }) => {
      const layerOf = (isTreebank: boolean) => setup.layer ?? (isTreebank ? MANUAL : undefined);
      const all = sentences.map((each) => new Searched(selectLayer(each, layerOf(hasTree(each)))));
      return findAll(all, file, setup);
    },
};
