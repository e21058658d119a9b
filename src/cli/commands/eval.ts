import { Command } from 'commander';
import { runGrammar } from '../../ax/run/run';
import { MANUAL, selectLayer } from '../../corpus/layers';
import { importedTree, isPragueStyle, type Tree } from '../../corpus/tree';
import { LENGTH_GROUPS, lengthGroupOf, pairingKeyOf } from '../../parsers/evaluation';
import {
  addTally,
  emptyTally,
  MEASURES,
  percentOf,
  scoreTree,
  type Measure,
  type Tally,
} from '../../parsers/score';
import { openLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { readCorpus } from '../input/corpus-input';
import { displayName, readTextFile } from '../input/files';
import { FORMS_HELP, readUserLibrary } from '../input/grammar-input';
import { complain, Failure, inform, printLines } from '../output/output';

interface Options {
  readonly json?: true;
  readonly byLength?: true;
  readonly ids?: string;
  readonly filter?: string;
  readonly forms?: string;
}

interface Scores {
  readonly tally: Tally;
  unpaired: number;
}

const ALL = 'all';

export const command = new Command('eval')
  .description("score parsers' trees against a treebank")
  .argument('<GOLD>', 'the treebank')
  .argument('<SYSTEM...>', "each parser's output; sentences are paired by their words")
  .option('--json', 'one object for each row')
  .option('--by-length', 'also a row for each range of sentence lengths')
  .option('--ids <FILE>', 'count only the sentences with these ids')
  .option('--filter <GRAMMAR>', 'count only the sentences that this grammar keeps')
  .option('--forms <TSV>', FORMS_HELP)
  .addHelpText(
    'after',
    '\nExample:\n  ramec eval gold.conllu parsed.conllu --filter cs/very-simple',
  )
  .action(run);

async function treesIn(file: string): Promise<Map<string, Tree | undefined>> {
  const trees = new Map<string, Tree | undefined>();
  await readCorpus([file], { allowCycles: true }, ({ sentences }) => {
    for (const sentence of sentences) trees.set(pairingKeyOf(sentence), importedTree(sentence));
  });
  return trees;
}

async function idsIn(file: string): Promise<Set<string>> {
  const ids = new Set((await readTextFile(file)).match(/\S+/g));
  if (ids.size === 0) throw new Failure(`${displayName(file)}: There are no ids in it.`);
  return ids;
}

/** A list made for another treebank, or saved with quotation marks, would shrink the test unseen. */
function reportUnmet(file: string, ids: ReadonlySet<string>, met: ReadonlySet<string>): void {
  const unmet = [...ids].filter((id) => !met.has(id));
  if (unmet.length === 0) return;
  const message = `${displayName(file)}: ${unmet.length} of ${ids.size} ids name no sentence of the treebank, such as “${unmet[0]!}”.`;
  if (met.size === 0) throw new Failure(message);
  inform(message);
}

async function run(goldFile: string, systemFiles: string[], options: Options): Promise<void> {
  const ids = options.ids === undefined ? undefined : await idsIn(options.ids);
  const filter =
    options.filter &&
    loadGrammar(
      options.filter,
      openLibrary(await readUserLibrary([options.filter], options.forms)),
    );
  const groups = [ALL, ...(options.byLength ? LENGTH_GROUPS : [])];
  const systems: {
    name: string;
    trees: Map<string, Tree | undefined>;
    scores: Map<string, Scores>;
  }[] = [];
  for (const name of systemFiles) {
    const scores = new Map(groups.map((group) => [group, { tally: emptyTally(), unpaired: 0 }]));
    systems.push({ name, trees: await treesIn(name), scores });
  }

  // Scores can be compared only on the same sentences.
  const rivals = systems.filter(({ trees }) => [...trees.values()].some(Boolean));
  let notCommon = 0;
  let goldTrees = 0;
  let isGoldPrague = false;
  const metIds = new Set<string>();
  await readCorpus([goldFile], {}, ({ sentences }) => {
    for (const sentence of sentences.map((each) => selectLayer(each, MANUAL))) {
      const gold = importedTree(sentence);
      if (gold) goldTrees++;
      isGoldPrague ||= gold !== undefined && isPragueStyle(gold);
      if (ids?.has(sentence.id)) metIds.add(sentence.id);
      if (!gold || (ids && !ids.has(sentence.id))) continue;
      if (filter && runGrammar(filter, sentence).rejectedBy !== null) continue;
      const key = pairingKeyOf(sentence);
      const isCommon = rivals.every(({ trees }) => trees.get(key));
      if (!isCommon && rivals.some(({ trees }) => trees.get(key))) notCommon++;
      for (const { trees, scores } of systems) {
        const tree = trees.get(key);
        for (const sum of [ALL, lengthGroupOf(sentence.words.length)].flatMap(
          (g) => scores.get(g) ?? [],
        )) {
          if (!tree) sum.unpaired++;
          else if (isCommon) addTally(sum.tally, scoreTree(sentence, gold, tree));
        }
      }
    }
  });
  if (goldTrees === 0)
    throw new Failure(`${displayName(goldFile)}: There are no trees to score against.`);
  if (notCommon > 0) {
    inform(
      `The files are scored on the sentences that all of them have, which leaves out ${notCommon} that only some have.`,
    );
  }
  if (ids) reportUnmet(options.ids!, ids, metIds);
  for (const { name, trees } of systems) {
    const styles = new Set(
      [...trees.values()].flatMap((tree) => (tree ? isPragueStyle(tree) : [])),
    );
    if (styles.size === 0) complain(`${displayName(name)}: There are no trees to score.`);
    else if (!styles.has(isGoldPrague)) {
      inform(
        `${displayName(name)}: Its trees and the treebank's differ in style, Prague against UD, so the scores mean little.`,
      );
    }
  }

  const rows = systems.flatMap(({ name, scores }) =>
    [...scores].map(([length, { tally, unpaired }]) => ({
      ...(systems.length > 1 && { system: name }),
      ...(options.byLength && { length }),
      sentences: tally.sentences,
      unpaired,
      ...Object.fromEntries(
        (Object.keys(MEASURES) as Measure[]).map((m) => [m, percentOf(tally, m)]),
      ),
    })),
  );
  const table = [Object.keys(rows[0]!), ...rows.map((row) => Object.values(row))];
  await printLines(
    options.json ? rows.map((row) => JSON.stringify(row)) : table.map((row) => row.join('\t')),
  );
}
