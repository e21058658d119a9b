import type { Command } from 'commander';
import type { Bytes } from '../formats/files/bytes';
import type { CorpusInput } from '../formats/corpus/inputs';
import { readDictionary } from '../formats/dictionary/formats';
import { isAnnotated } from '../frames/observe';
import type { Language, LanguageChoice } from '../languages/language';
import { commonestOf, languageOf } from '../languages/registry';
import type { Entry } from '../lexicon/entries/entry';
import { familiesOf } from '../lexicon/entries/lexeme';
import { adapted, taughtBy } from '../lexicon/model/learning/learning';
import { Model } from '../lexicon/model/model';
import { attestationsInTable } from './input/table-input';
import { keepStreams, withFile } from './input/files';
import { Failure, inform, silently, WRONG_CALL } from './output/output';
import { task, type Quoted } from './tasks/quote-attestations';
import { observeCorpus, type TreeOptions } from './input/tree-input';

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

export async function attestationsIn(
  files: readonly string[],
  options: TreeOptions,
): Promise<Quoted[]> {
  const attestations: Quoted[] = [];
  const take = (quoted: readonly Quoted[]) => {
    for (const each of quoted) attestations.push(each);
  };
  const takeTable = async (table: CorpusInput) =>
    take(await attestationsInTable(table, options.language));
  await observeCorpus(files, { ...options, takeTable }, [task, undefined], take);
  return attestations;
}

/** Those of the input, if the command is to adapt to it. */
export async function firstPass(
  files: readonly string[],
  options: LearningOptions,
): Promise<Quoted[]> {
  if (!options.adapt) return [];
  await keepStreams(files);
  return silently(() => attestationsIn(files, options));
}

/** Those of the files to learn from. How the input is to be read and filtered says nothing of them. */
export async function annotatedIn(options: LearningOptions): Promise<Quoted[]> {
  const {
    learn = [],
    language,
    filter,
    threads,
    slots,
    parser,
    government,
    dictionary,
    forms,
    copula,
    mayTag,
    tagger,
  } = options;
  const own = {
    mayTag,
    tagger,
    language,
    filter,
    filterScope: 'none',
    threads,
    slots,
    parser,
    government,
    dictionary,
    forms,
    copula,
  } as const;
  const all: Quoted[] = [];
  for (const file of learn) {
    const attestations = await attestationsIn([file], own);
    const teaches = attestations.some((each) => each.goldFrame ?? isAnnotated(each));
    if (attestations.length > 0 && !teaches)
      inform(
        `${file}: No verb has Frame= or a complement with Functor=, so there is little to learn.`,
      );
    for (const each of attestations) all.push(each);
  }
  return all;
}

interface Sources {
  /** What it adapts to. Its own annotation is not learned from. */
  readonly input: readonly Quoted[];
  readonly annotated: readonly Quoted[];
  readonly reference: EntriesByLemma;
}

/** It is of the commonest language among the sources, and learns from no other. */
export async function modelFrom({
  input,
  annotated,
  reference,
}: Sources): Promise<{ model: Model; language: Language }> {
  const sources = [...new Set([...input, ...annotated])];
  const language = languageOf(
    commonestOf((input.length > 0 ? input : annotated).map((each) => each.language)),
  );
  const isOwn = (each: Quoted) => each.language.code === language.code;
  const all = sources.filter(isOwn);
  if (all.length < sources.length) {
    const others = `${sources.length - all.length} verbs in files of other languages are left out`;
    inform(
      `Most of the corpus is in ${language.name}, so ${others}. --language takes all files as one language.`,
    );
  }
  const shipped = new Model(await language.loadValency());
  if (all.length === 0) return { model: shipped, language };
  return {
    model: taughtBy(adapted(shipped, all), annotated.filter(isOwn), reference, all),
    language,
  };
}
