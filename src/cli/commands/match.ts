import { Command } from 'commander';
import { evidenceOf, sensesOf } from '../../lexicon/model/matching/coverage';
import { AttestedVerbs } from '../input/attested-verbs';
import { displayName } from '../input/files';
import {
  annotatedIn,
  checkInputs,
  entriesIn,
  firstPass,
  modelFrom,
  withLearningOptions,
  type LearningOptions,
} from '../learning';
import { inform, print } from '../output/output';
import { task } from '../tasks/match';
import { observeCorpus, withTreeOptions } from '../input/tree-input';

const match = new Command('match').argument(
  '<DICTIONARY>',
  'in any format that "ramec lexicon" reads',
);

export const command = withLearningOptions(withTreeOptions(match, 'none'), 'adapt')
  .description(
    "write CoNLL-U with each verb's likeliest Frame=ID, and Fit=sure, doubtful or unexplained",
  )
  .addHelpText(
    'after',
    '\nExample:\n  ramec match dictionary.json treebank.conllu > matched.conllu',
  )
  .action(run);

async function run(dictionary: string, files: string[], options: LearningOptions): Promise<void> {
  checkInputs(files, dictionary, ...(options.learn ?? []));
  const entries = await entriesIn(dictionary, options.language);
  if (entries.size === 0)
    inform(`${displayName(dictionary)}: It has no verbs, so nothing is matched.`);
  const annotated = await annotatedIn(options);
  const input = await firstPass(files, options);
  const { model, choice } = await modelFrom({ input, annotated });

  const [taught, asked] = [new AttestedVerbs(annotated), new AttestedVerbs(input)];
  // The input's own Frame= is what is being asked for, so it teaches nothing.
  const knownOf = (lemma: string) => [
    ...taught.of(lemma),
    ...asked.of(lemma).map((each) => ({ ...each, goldFrame: undefined })),
  ];
  const senses = new Map(
    [...new Set(entries.values())].flatMap((family) => {
      const lemmas = [...new Set(family.map(({ lemma }) => lemma))];
      const pooled = lemmas.flatMap(knownOf);
      const weights = sensesOf(model, family, evidenceOf(model, pooled));
      return lemmas.map((lemma) => [lemma, weights] as const);
    }),
  );
  if (annotated.length > 0 && ![...senses.values()].some(Boolean)) {
    inform(
      `${displayName(dictionary)}: No Frame= in the files to learn from names one of its frames.`,
    );
  }
  await observeCorpus(
    files,
    options,
    [task, { knowledge: model.knowledge, learnedIn: choice.code, entries, senses }],
    print,
  );
}
