import { Command, Option } from 'commander';
import { byCount, increase } from '../../common/collections';
import { NO_LABELS, type Labels } from '../../corpus/labels';
import { openLibrary } from '../../pipeline/library';
import { faultOfAttribute, isUniversal, mayBeOwn } from '../../search/attributes';
import { columnsOf } from '../../search/concordance';
import { readCriterion } from '../../search/criteria';
import { QUERY_LANGUAGES, QueryError, type Query, type Span, type Token } from '../../search/query';
import { readQuery } from '../../search/read-query';
import { processCorpus } from '../input/corpus-input';
import { readUserLibrary } from '../input/grammar-input';
import { Failure, inform, printLines, WRONG_CALL } from '../output/output';
import { task as search, type Findings, type SearchSetup } from '../tasks/search';
import { task as searchTrees } from '../tasks/search-trees';
import { observeCorpus, withTreeOptions, type TreeOptions } from '../input/tree-input';

interface Options extends TreeOptions {
  readonly count?: true;
  readonly json?: true;
  readonly group?: string;
}

export const command = withTreeOptions(
  new Command('search').argument('<QUERY>', 'words, CQL, a request of Grew, or a pattern of AX'),
  'none',
)
  .description(
    'find words, sequences or tree patterns; a query about trees parses where there is none',
  )
  .option('--count', 'print only the number of hits')
  .addOption(
    new Option('--group <BY>', 'count the hits by attributes, such as V.lemma,O.Case').conflicts(
      'count',
    ),
  )
  .option('--json', 'one object a line')
  .addHelpText(
    'after',
    `
Example:
  ramec search '[lemma="dát"] []{0,3} [Case="Dat"]' corpus.conllu
  ramec search 'pattern { V -[obj]-> O; O [Case=Gen] }' corpus.conllu --group V.lemma`,
  )
  .action(run);

async function run(text: string, files: string[], options: Options): Promise<void> {
  if (!text.trim()) throw new Failure('The query is empty.', WRONG_CALL);
  const library = await readUserLibrary([], options.forms);
  const group = options.group?.split(',').map((name) => name.trim()) ?? [];
  const query = explained(text, () => readQuery(text, openLibrary(library)));
  const criteria = explained('', () => group.map((name) => readCriterion(name, query)));
  for (const warning of query.warnings)
    inform(remarkOn(text, warning, `warning: ${warning.message}`));

  const output = options.count
    ? 'count'
    : group.length > 0
      ? 'groups'
      : options.json
        ? 'json'
        : 'table';
  const setup: SearchSetup = { query: text, library, layer: options.input, group, output };
  const parts = [query, ...criteria];
  let unmet = parts
    .flatMap(({ attributes }) => attributes)
    .filter((each) => !isUniversal(each.text));
  let [count, labels] = [0, NO_LABELS];
  const groups = new Map<string, number>();
  // Until the corpus has shown every attribute, the hits may be those of a misspelling.
  const held: (readonly string[])[] = output === 'table' ? [[columnsOf(query).join('\t')]] : [];
  async function take(found: Findings): Promise<void> {
    count += found.count;
    for (const [values, hits] of found.groups) increase(groups, values, hits);
    unmet = unmet.filter((each) => faultOfAttribute(each.text, found.labels));
    labels = found.labels.features.size > labels.features.size ? found.labels : labels;
    held.push(found.lines);
    if (unmet.length === 0) await printLines(held.splice(0).flat());
    else if (!unmet.every((each) => mayBeOwn(each.text))) refuse(text, query, unmet, labels);
  }
  const needsTrees = parts.some(({ needsTree }) => needsTree) || options.filterScope !== 'none';
  if (needsTrees) await observeCorpus(files, options, [searchTrees, setup], take);
  else await processCorpus(files, options, [search, setup], take);
  if (unmet.length > 0) refuse(text, query, unmet, labels);

  if (output === 'count') await printLines([String(count)]);
  if (output === 'groups') await printLines(linesOfGroups(group, groups, options));
}

function linesOfGroups(names: readonly string[], groups: Map<string, number>, { json }: Options) {
  const header = [...names, 'count'];
  const rows = byCount(groups).map(([values, count]) => [...values.split('\t'), count]);
  return json
    ? rows.map((row) => JSON.stringify(Object.fromEntries(header.map((name, i) => [name, row[i]]))))
    : [header, ...rows].map((row) => row.join('\t'));
}

function refuse(text: string, query: Query, unmet: readonly Token[], labels: Labels): never {
  const token = unmet.find((each) => !mayBeOwn(each.text)) ?? unmet[0]!;
  const message = `${QUERY_LANGUAGES[query.language]}: ${faultOfAttribute(token.text, labels)!}`;
  throw new Failure(
    remarkOn(query.attributes.includes(token) ? text : '', token, message),
    WRONG_CALL,
  );
}

function explained<T>(text: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    const message = text ? `${QUERY_LANGUAGES[error.language]}: ${error.message}` : error.message;
    throw new Failure(remarkOn(text, error.span, message), WRONG_CALL);
  }
}

/** The message, and under it the query's line with the place marked. */
function remarkOn(query: string, { from, to }: Span, message: string): string {
  if (!query) return message;
  const text = query.normalize();
  const start = text.slice(0, from).lastIndexOf('\n') + 1;
  const [line = ''] = text.slice(start).split('\n');
  const marks = '^'.repeat(Math.max(1, Math.min(to, start + line.length) - from));
  return `${message}\n  ${line}\n  ${' '.repeat(from - start)}${marks}`;
}
