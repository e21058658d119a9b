import type { Command } from 'commander';
import { groupBy, sum } from '../common/collections';
import type { Bytes } from '../formats/files/bytes';
import { readDictionary } from '../formats/dictionary/formats';
import type { LanguageChoice } from '../languages/language';
import { DEFAULT_LANGUAGE, languageOf } from '../languages/registry';
import type { Entry } from '../lexicon/entries/entry';
import { familiesOf } from '../lexicon/entries/lexeme';
import { addUsage, emptyUsage } from '../lexicon/model/learning/corpus-usage';
import { taughtBy } from '../lexicon/model/learning/learning';
import { Model } from '../lexicon/model/model';
import { AttestedVerbs, sharesIn } from './input/attested-verbs';
import { keepStreams, withFile } from './input/files';
import { Failure, inform, silently, WRONG_CALL } from './output/output';
import type { TreeOptions } from './input/tree-input';
import type { QuotedShares } from './tasks/quote-verbs';

export interface LearningOptions extends TreeOptions {
  readonly learn?: readonly string[];
  readonly reference?: string;
  readonly adapt?: true;
}

/** A lemma's own entries, and those of its partners. */
export type EntriesByLemma = ReadonlyMap<string, readonly Entry[]>;

const FLAGS = {
  reference: ['--reference <DICTIONARY>', 'learn from the frames of this dictionary'],
  adapt: ['--adapt', 'learn from the input itself first, which is then read twice'],
} as const;

export function withLearningOptions(command: Command, ...more: (keyof typeof FLAGS)[]): Command {
  command.option(
    '--learn <FILE>',
    "learn first from this corpus's Functor= and Frame=; may be repeated",
    (file: string, files: string[] | undefined) => [...(files ?? []), file],
  );
  for (const name of more) command.option(FLAGS[name][0], FLAGS[name][1]);
  return command;
}

/** Standard input can be only one of a command's files. */
export function checkInputs(files: readonly string[], ...others: (string | undefined)[]): void {
  const readers = [
    files.length === 0 || files.includes('-'),
    ...others.map((file) => file === '-'),
  ];
  if (readers.filter(Boolean).length > 1) {
    throw new Failure('Only one of the files can be standard input.', WRONG_CALL);
  }
}

export async function entriesIn(
  dictionary: string | undefined,
  language?: LanguageChoice,
): Promise<EntriesByLemma> {
  const read = (bytes: Bytes) => readDictionary(bytes, undefined, languageOf(language));
  const entries = dictionary === undefined ? [] : (await withFile(dictionary, read)).entries;
  return familiesOf(entries.filter(({ partOfSpeech }) => partOfSpeech === 'verb'));
}

/** Those of the input, if the command is to adapt to it. */
export async function firstPass(
  files: readonly string[],
  options: LearningOptions,
): Promise<QuotedShares[]> {
  if (!options.adapt) return [];
  await keepStreams(files);
  return silently(() => sharesIn(files, options));
}

/** Those of the files to learn from. How the input is to be read and filtered says nothing of them. */
export async function annotatedIn(options: LearningOptions): Promise<QuotedShares[]> {
  const { learn = [], language, filter, threads, slots, copula, mayTag, tagger } = options;
  const { parser, government, dictionary, forms } = options;
  const tools = { mayTag, tagger, filter, parser, government, dictionary, forms };
  const own = { ...tools, language, threads, slots, copula, filterScope: 'none' } as const;
  const all: QuotedShares[] = [];
  for (const file of learn) {
    const shares = await sharesIn([file], own);
    const teaches =
      shares.some(({ isAnnotated }) => isAnnotated) ||
      new AttestedVerbs(shares).all().some(({ goldFrame }) => goldFrame);
    if (shares.length > 0 && !teaches)
      inform(
        `${file}: No verb has Frame= or a complement with Functor=, so there is little to learn.`,
      );
    all.push(...shares);
  }
  return all;
}

interface Sources {
  /** What it adapts to. Its own annotation is not learned from. */
  readonly input: readonly QuotedShares[];
  readonly annotated?: readonly QuotedShares[];
  readonly reference?: EntriesByLemma;
  /** Whether the threads that get the model will meet each verb's occurrences together, and can study it then. */
  readonly studiesLater?: boolean;
}

const occurrencesIn = (shares: readonly QuotedShares[]) =>
  sum(shares.flatMap(({ verbs }) => verbs.map(({ active, passive }) => active + passive)));

/** It is of the commonest language among the sources, and learns from no other. */
export async function modelFrom({
  input,
  annotated = [],
  reference = new Map(),
  studiesLater,
}: Sources): Promise<{ model: Model; choice: LanguageChoice }> {
  const byLanguage = groupBy(input.length > 0 ? input : annotated, ({ language }) => language.code);
  const [commonest] = [...byLanguage.values()].sort((a, b) => occurrencesIn(b) - occurrencesIn(a));
  const choice = commonest?.[0]!.language ?? { code: DEFAULT_LANGUAGE.code };
  const language = languageOf(choice);
  const isOwn = (each: QuotedShares) => each.language.code === language.code;
  const sources = groupBy(new Set([...input, ...annotated]), isOwn);
  if (sources.has(false)) {
    const others = `${occurrencesIn(sources.get(false)!)} verbs in files of other languages are left out`;
    inform(
      `Most of the corpus is in ${language.name}, so ${others}. --language takes all files as one language.`,
    );
  }
  const valency = await language.loadValency();
  if (!commonest) return { model: new Model(valency), choice };

  const all = new AttestedVerbs(sources.get(true)!);
  const teaching = new AttestedVerbs(annotated.filter((each) => isOwn(each) && each.isAnnotated));
  const corpus = emptyUsage();
  for (const verb of all.rows.keys()) addUsage(corpus, all.of(verb), valency);
  const model = new Model(valency, { corpus, verbs: new Map() });
  for (const verb of (studiesLater ? teaching : all).rows.keys()) model.study(all.of(verb));
  const described = all.all([...all.rows.keys()].filter((verb) => reference.has(verb)));
  return { model: taughtBy(model, teaching.all(), reference, described), choice };
}
