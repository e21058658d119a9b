import { NO_HEAD, type Analysis, type Word } from '../../../corpus/sentence';
import { isCzechTag } from '../../../corpus/tagsets/tagset';
import { isUpos } from '../../../corpus/tagsets/universal';
import { BoundedMemo } from '../../../common/bounded-memo';
import { interned } from '../../../common/strings';
import { SpanMemo } from '../../files/span-memo';
import { otherAnalysesIn } from './conllu-analyses';

export function wordInColumns(
  columns: readonly string[],
  head: number,
  ignoreTrees: boolean,
): Word {
  const [spelling, tags] = [readSpelling(columns.slice(1)), readTags(columns.slice(3))];
  return wordOf(spelling, tags, head, readRest(columns.slice(7)), ignoreTrees);
}

// The columns of a word, in the runs that recur together. A `_` is read as empty.

interface Spelling {
  readonly form: string;
  readonly lemma: string;
  /** The tags that it was first seen with, and their analysis, which all such words share. */
  tags: Tags | undefined;
  analyses: readonly Analysis[];
}

interface Tags extends Pick<Analysis, 'upos' | 'tag' | 'feats'> {
  readonly isKnown: boolean;
}

interface Rest extends Pick<Word, 'relation' | 'deps' | 'misc'> {
  readonly otherAnalyses: readonly Analysis[] | undefined;
}

export function wordOf(
  spelling: Spelling,
  tags: Tags,
  head: number,
  rest: Rest,
  ignoreTrees: boolean,
): Word {
  const { form, lemma } = spelling;
  const { upos, tag, feats } = tags;
  const own = spelling.tags === tags ? spelling.analyses : [{ layer: '', lemma, tag, upos, feats }];
  if (!spelling.tags) {
    spelling.tags = tags;
    spelling.analyses = own;
  }
  return {
    form,
    analyses: rest.otherAnalyses ? own.concat(rest.otherAnalyses) : own,
    head: ignoreTrees ? NO_HEAD : head,
    relation: ignoreTrees ? '' : rest.relation,
    deps: ignoreTrees ? '' : rest.deps,
    misc: rest.misc,
  };
}

const value = (column: string | undefined) => (column === '_' ? '' : column!);
const closedClass = (column: string | undefined) => interned(value(column));
const NO_ANALYSES: readonly Analysis[] = [];

function readSpelling(columns: readonly string[]): Spelling {
  return { form: columns[0]!, lemma: value(columns[1]), tags: undefined, analyses: NO_ANALYSES };
}

function readTags(columns: readonly string[]): Tags {
  const [upos, tag, feats] = [
    closedClass(columns[0]),
    closedClass(columns[1]),
    closedClass(columns[2]),
  ];
  return { upos, tag, feats, isKnown: isUpos(upos) || isCzechTag(tag) || upos + tag === '' };
}

const relations = new BoundedMemo<string, string>(1000);

function readRest(columns: readonly string[]): Rest {
  const misc = value(columns[2]);
  const relation = relations.get(columns[0]!, closedClass);
  return { relation, deps: value(columns[1]), misc, otherAnalyses: otherAnalysesIn(misc) };
}

/** No column is empty, and none has a space or an unreadable byte. */
const PLAIN = /^[^\t \0]+(?:\t[^\t \0]+)+$/;

function memoOf<T>(read: (columns: readonly string[]) => T): SpanMemo<T | undefined> {
  return new SpanMemo((text) => (PLAIN.test(text) ? read(text.split('\t')) : undefined));
}

export const spellings = memoOf(readSpelling);
export const tagColumns = memoOf(readTags);
export const rests = memoOf(readRest);
