import { groupBy } from '../../common/collections';
import { Recent } from '../../common/recent';
import { lemmaOf, morphologyOf } from '../../corpus/morphology';
import { Syntax } from '../../frames/syntax';
import { hasSentence, totalOf } from '../../frames/weight';
import { languageOf } from '../../languages/registry';
import { contrast } from '../../statistics/contrast';
import { fillers } from '../../statistics/fillers';
import {
  correspondence,
  dictionaryLabellings,
  goldLabellings,
  rolesByVerb,
} from '../../statistics/forms-and-functors';
import { frequencyGroups, scarceVerbs, verbsByFrequency } from '../../statistics/frequency';
import { similarVerbs } from '../../statistics/similar-verbs';
import { keyOfRow, type Table } from '../../statistics/table';
import { timeTests } from '../../statistics/time-tests';
import { typicalFrames } from '../../statistics/typical-frames';
import { verbsTaking } from '../../statistics/verbs-taking';
import { typicalFirst, type PlacedAttestation } from '../../pipeline/attestations';
import { db } from '../../storage/database';
import { keyOfSummary, loadAllAttestations, loadSummary } from '../../storage/results';
import type { Summary } from '../../storage/rows';
import { resolvedIn } from '../block-cache';

type All = readonly PlacedAttestation[];

/** The `revision` of the user's work only tells an old answer from a new one. */
interface Labels {
  readonly source: 'gold' | 'dictionary';
  readonly revision: number;
}

const languageIn = ({ recipe }: Summary) => languageOf(recipe.settings.language);

const REPORTS = {
  typicalFrames,
  fillers,
  contrast,
  similarVerbs,
  verbsTaking,
  verbsByFrequency: (
    all: All,
    question: Parameters<typeof verbsByFrequency>[1],
    summary: Summary,
  ) => verbsByFrequency(all, question, languageIn(summary)),
  frequencyGroups: (all: All, question: Parameters<typeof frequencyGroups>[1], summary: Summary) =>
    frequencyGroups(all, question, languageIn(summary)),
  scarceVerbs: async (all: All, question: Parameters<typeof scarceVerbs>[2], summary: Summary) =>
    scarceVerbs(
      all,
      await filteredOut.get(keyOfSummary(summary), () => verbsFilteredOut(summary)),
      question,
      languageIn(summary),
    ),
  correspondence: async (all: All, question: Labels & { readonly from: 'form' | 'functor' }) =>
    correspondence(await labellingsOf(all, question), question.from),
  rolesByVerb: async (all: All, question: Labels) => rolesByVerb(await labellingsOf(all, question)),
  timeTests: async (all: All, _: object, summary: Summary) =>
    timeTests(
      await labelledTrees(all, summary),
      summary.recipe.settings.cleaning.lists,
      languageIn(summary),
    ),
};

type Reports = typeof REPORTS;
export type Question = {
  [Name in keyof Reports]: { readonly report: Name } & Parameters<Reports[Name]>[1];
}[keyof Reports];

/** The occurrences stay in the worker. The page is told only which cells have some. */
export type Answer = Table<boolean>;

const attestations = new Recent<All>();
const filteredOut = new Recent<All>();
const tables = new Recent<Table>();

/** `run` is the `keyOfSummary` of the results that the page shows. */
function tableFor(question: Question, run: string): Promise<Table> {
  return tables.get(run + JSON.stringify(question), async () => {
    const summary = (await loadSummary())!;
    const all = await attestations.get(keyOfSummary(summary), () =>
      loadAllAttestations(summary.blocks),
    );
    return REPORTS[question.report](all, question as never, summary);
  });
}

export async function answer(question: Question, run: string): Promise<Answer> {
  const { columns, rows } = await tableFor(question, run);
  return {
    columns,
    rows: rows.map((row) =>
      row.map(({ value, behind = [] }) => ({ value, behind: behind.length > 0 })),
    ),
  };
}

export async function occurrencesBehind(
  question: Question,
  run: string,
  row: string,
  column: number,
): Promise<{ places: All; total: number }> {
  const { rows } = await tableFor(question, run);
  const behind = rows.find((cells) => keyOfRow(cells) === row)?.[column]?.behind ?? [];
  return { places: typicalFirst((behind as All).filter(hasSentence)), total: totalOf(behind) };
}

async function labellingsOf(all: All, { source }: Labels) {
  return source === 'gold'
    ? goldLabellings(all)
    : dictionaryLabellings(all, await db.entries.toArray());
}

async function labelledTrees(all: All, summary: Summary) {
  const labelled = all.filter(({ complements }) => complements.some((each) => each.goldFunctor));
  const found: (readonly [PlacedAttestation, Syntax])[] = [];
  for (const [block, occurrences] of groupBy(labelled, (each) => each.block)) {
    const sentences = await resolvedIn(block, summary);
    for (const occurrence of occurrences) {
      const { sentence, tree } = sentences[occurrence.index]!;
      if (tree) found.push([occurrence, new Syntax(sentence, tree)]);
    }
  }
  return found;
}

/** A rejected sentence may have no tree, so its verbs are told by their tags alone. */
async function verbsFilteredOut(summary: Summary): Promise<All> {
  const { copula } = languageIn(summary);
  const found: PlacedAttestation[] = [];
  for (const [block, file] of summary.blocks) {
    const stored = await db.blockOutcomes.get([block, summary.keys.frames]);
    if (!stored?.outcomes.some((outcome) => outcome.startsWith('rejected:'))) continue;
    for (const [index, { sentence, isUsed }] of (await resolvedIn(block, summary)).entries()) {
      const place = { block, index, file, sentence: sentence.id, length: sentence.words.length };
      for (const [word, each] of isUsed ? [] : sentence.words.entries()) {
        const { cat } = morphologyOf(each.analyses[0]!);
        if (cat !== 'verb' || each.analyses[0]!.upos === 'AUX' || lemmaOf(each) === copula)
          continue;
        found.push({
          ...place,
          word,
          verb: lemmaOf(each),
          passive: false,
          complements: [],
          frame: [],
        });
      }
    }
  }
  return found;
}
