import { Command } from 'commander';
import { compileGrammar } from '../../ax/compile/compile';
import { printDiagnostic } from '../../ax/compile/diagnostic';
import { partsOf, type Program } from '../../ax/program';
import { printReading } from '../../ax/run/reading';
import { runGrammar, type Outcome } from '../../ax/run/run';
import { debugListener } from '../../ax/trace/debug';
import { traceSentence } from '../../ax/trace/trace';
import { selectLayer } from '../../corpus/layers';
import type { Sentence } from '../../corpus/sentence';
import { openLibrary } from '../../pipeline/library';
import { Statistics, TreeCheck } from '../ax-reports';
import { readCorpus, withCorpusOptions, type CorpusOptions } from '../corpus-input';
import { readCount } from '../count-option';
import { FORMS_HELP, readUserLibrary } from '../grammar-input';
import { complain, Failure, inform, printLines } from '../output';
import { TraceLog } from '../trace-log';

interface Options extends CorpusOptions {
  readonly forms?: string;
  readonly json?: true;
  readonly check?: true;
  readonly verbose?: true;
  readonly progressIds?: true;
  readonly log?: string;
  readonly flush: number;
  readonly debug?: true;
}

export const ax = withCorpusOptions(
  new Command('ax').argument('<GRAMMAR>', 'a path, or a built-in name such as cs/very-simple'),
)
  .description('run an AX grammar')
  .option('--forms <TSV>', FORMS_HELP)
  .option('--json', 'one object for every sentence, rejected or not')
  .option('--check', "instead, list by rule the applications that contradict the input's trees")
  .option('--verbose', 'list the filters and rules that were compiled')
  .option('--progress-ids', "print each sentence's id as it is started")
  .option('--log <NAME>', 'write the full trace to NAME.graph, which the page opens; it is large')
  .option('--flush <N>', 'write the log out after every N sentences', readCount, 10)
  .option('--debug', 'write the log out after every step')
  .addHelpText('after', '\nExample:\n  ramec ax cs/very-simple tagged.conllu --json')
  .action(run);

async function compile(name: string, { forms, verbose }: Options): Promise<Program> {
  const library = openLibrary(await readUserLibrary([name], forms));
  const { program, diagnostics } = compileGrammar(name, library.grammars.get(name)!, library);
  const report = diagnostics.map(printDiagnostic).join('\n');
  if (!program) throw new Failure(report);
  if (report) inform(report);
  for (const part of verbose ? partsOf(program.blocks) : []) {
    inform(`${part.span.grammar}: compiled ${part.kind} ${part.name}`);
  }
  return program;
}

async function run(name: string, files: string[], options: Options): Promise<void> {
  const program = await compile(name, options);
  const statistics = new Statistics();
  const check = options.check && new TreeCheck();
  const logFile = options.log?.replace(/(\.graph)?$/, '.graph');
  const log = logFile ? new TraceLog(logFile, options.debug ? 'step' : options.flush) : undefined;
  const hasDebug = partsOf(program.blocks).some(({ debug }) => debug);

  function linesFor(sentence: Sentence): string[] {
    if (options.progressIds) inform(sentence.id);
    const debugLines: string[] = [];
    const listener = hasDebug ? debugListener((line) => debugLines.push(line)) : undefined;
    const outcome = runGrammar(program, sentence, listener);
    const { overBudget } = outcome;
    if (overBudget) inform(`${sentence.id}: "${overBudget.rule}" made ${overBudget.cause}.`);
    statistics.count(outcome);
    if (log) {
      const { verdict, steps } = traceSentence(program, sentence);
      log.add({ text: `${sentence.id}: ${verdict}`, tone: 'plain', below: () => [...steps] });
    }
    check?.check(sentence, outcome);
    if (check) return [];
    if (options.json) return [asJson(sentence, outcome, debugLines)];
    return [...debugLines.map((line) => `DEBUG: ${line}`), ...asText(sentence, outcome)];
  }

  const skipped = await readCorpus(files, { ...options, ignoreTrees: !check }, (sentences) =>
    printLines(sentences.flatMap((sentence) => linesFor(selectLayer(sentence, options.input)))),
  );
  log?.close();
  if (check?.trees === 0) complain('There is nothing to check against: the input has no trees.');
  if (check) await printLines(check.print(options.json ?? false));
  inform(statistics.print(skipped));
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
