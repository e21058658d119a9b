import { Command } from 'commander';
import { compileGrammar } from '../../ax/compile/compile';
import { printDiagnostic } from '../../ax/compile/diagnostic';
import { partsOf, type Program } from '../../ax/program';
import { traceSentence } from '../../ax/trace/trace';
import type { Sentence } from '../../corpus/sentence';
import { openLibrary, type UserLibrary } from '../../pipeline/library';
import { Statistics, TreeCheck } from '../output/ax-reports';
import { processCorpus } from '../input/corpus-input';
import { threadsOption, type CorpusOptions } from '../options/corpus-options';
import { readCount } from '../options/count-option';
import { FORMS_HELP, readUserLibrary } from '../input/grammar-input';
import { complain, Failure, inform, printLines } from '../output/output';
import { withTaggedCorpusOptions } from '../options/tagger-option';
import { task } from '../tasks/ax';
import { TraceLog } from '../output/trace-log';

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

export const command = withTaggedCorpusOptions(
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
  .addOption(threadsOption())
  .addHelpText('after', '\nExample:\n  ramec ax cs/very-simple tagged.conllu --json')
  .action(run);

function compile(name: string, texts: UserLibrary, { verbose }: Options): Program {
  const library = openLibrary(texts);
  const { program, diagnostics } = compileGrammar(name, library.grammars.get(name)!, library);
  const report = diagnostics.map(printDiagnostic).join('\n');
  if (!program) throw new Failure(report);
  if (report) inform(report);
  for (const part of verbose ? partsOf(program.blocks) : []) {
    inform(`${part.span.grammar}: compiled ${part.kind} ${part.name}`);
  }
  return program;
}

async function run(grammar: string, files: string[], options: Options): Promise<void> {
  const library = await readUserLibrary([grammar], options.forms);
  const program = compile(grammar, library, options);
  const statistics = new Statistics();
  const check = options.check && new TreeCheck();
  const logFile = options.log?.replace(/(\.graph)?$/, '.graph');
  const log = logFile ? new TraceLog(logFile, options.debug ? 'step' : options.flush) : undefined;

  function watch(sentence: Sentence): void {
    if (options.progressIds) inform(sentence.id);
    if (!log) return;
    const { verdict, steps } = traceSentence(program, sentence);
    log.add({ text: `${sentence.id}: ${verdict}`, tone: 'plain', below: () => [...steps] });
  }

  // These tell where a run has got to, which takes one sentence at a time.
  const isWatched = log ?? options.progressIds;
  const output = check ? 'check' : options.json ? 'json' : 'text';
  const skipped = await processCorpus(
    files,
    { ...options, ignoreTrees: !check, ...(isWatched && { threads: 1 }) },
    [task, { grammar, library, layer: options.input, output, watch: isWatched && watch }],
    ({ lines, warnings, fates, checked }) => {
      for (const warning of warnings) inform(warning);
      for (const fate of fates) statistics.count(fate);
      for (const tree of checked) check?.add(tree);
      return printLines(lines);
    },
  );
  log?.close();
  if (check?.trees === 0) complain('There is nothing to check against: the input has no trees.');
  if (check) await printLines(check.print(options.json ?? false));
  inform(statistics.print(skipped));
}
