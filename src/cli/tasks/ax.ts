import { partsOf, type Program } from '../../ax/program';
import { printReading } from '../../ax/run/reading';
import { runGrammar, type Outcome } from '../../ax/run/run';
import { debugListener } from '../../ax/trace/debug';
import { selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { loadGrammar } from '../../pipeline/load-grammar';
import { checkTree, fateOf, type CheckedTree, type Fate } from '../output/ax-reports';
import type { Task } from '../threads/task';

interface Setup {
  readonly grammar: string;
  readonly library: UserLibrary;
  readonly layer: string | undefined;
  readonly output: 'text' | 'json' | 'check';
  /** Called before each sentence. A function cannot go to another thread, so it needs `threads: 1`. */
  readonly watch: ((sentence: Sentence) => void) | undefined;
}

interface AxOutput {
  readonly lines: string[];
  readonly warnings: string[];
  readonly fates: Fate[];
  readonly checked: CheckedTree[];
}

export const task: Task<Setup, AxOutput> = {
  name: 'ax',
  prepare(setup) {
    const program = loadGrammar(setup.grammar, openLibrary(setup.library));
    return ({ sentences }) => runOn(sentences, program, setup);
  },
};

function runOn(sentences: readonly Sentence[], program: Program, setup: Setup): AxOutput {
  const run: AxOutput = { lines: [], warnings: [], fates: [], checked: [] };
  const hasDebug = partsOf(program.blocks).some(({ debug }) => debug);
  for (const imported of sentences) {
    const sentence = selectLayer(imported, setup.layer);
    setup.watch?.(sentence);
    const debugLines: string[] = [];
    const listener = hasDebug ? debugListener((line) => debugLines.push(line)) : undefined;
    const outcome = runGrammar(program, sentence, listener);
    const { overBudget } = outcome;
    if (overBudget)
      run.warnings.push(`${sentence.id}: "${overBudget.rule}" made ${overBudget.cause}.`);
    run.fates.push(fateOf(outcome));
    if (setup.output === 'check') run.checked.push(...checkTree(sentence, outcome));
    else if (setup.output === 'json') run.lines.push(asJson(sentence, outcome, debugLines));
    else {
      for (const line of debugLines) run.lines.push(`DEBUG: ${line}`);
      run.lines.push(...asText(sentence, outcome));
    }
  }
  return run;
}

function asJson({ id }: Sentence, outcome: Outcome, debugLines: readonly string[]): string {
  return JSON.stringify({
    id,
    rejectedBy: outcome.rejectedBy,
    readings: outcome.readings.map(printReading),
    overBudget: outcome.overBudget?.rule,
    debug: debugLines.length > 0 ? debugLines : undefined,
  });
}

/** Figure 5.3 of Bojar 2002. */
function asText({ id, words }: Sentence, { readings }: Outcome): string[] {
  if (readings.length === 0) return [];
  return [
    `ID: ${id}`,
    `IN: ${words.map(({ form }) => form).join(' ')}`,
    ...readings.map((reading) => `OUT: ${printReading(reading).join(' ')}`),
  ];
}
