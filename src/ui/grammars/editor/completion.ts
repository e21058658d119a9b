import {
  snippetCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { AGREEMENT } from '../../../ax/compile/slips';
import { VOCABULARY } from '../../../corpus/vocabulary';

interface Names {
  readonly shortcuts: readonly string[];
  readonly procedures: readonly string[];
  readonly grammars: readonly string[];
}

const STATEMENTS = [
  ['filter', 'filter "${name}": .* ${pattern} .* end', 'rejects what matches'],
  ['keep', 'keep "${name}": ${pattern} end', 'rejects what does not match'],
  ['rule', 'rule ${name}: ${replacement} --!-> ${pattern} end', 'rewrites the reading'],
  ['shortcut', 'shortcut ${name} = [${}]', 'names a structure'],
  ['procedure', 'procedure ${name}:\n\t${}\nend', 'names a sequence of blocks'],
  ['use', 'use "${}"', "takes another grammar's names and blocks"],
].map(([label, template, detail]) => snippetCompletion(template!, { label: label!, detail }));

const KEYWORDS = 'end commit call if then else debug shortcuts nondetorder nondetphase'.split(' ');
const LOOK_BACK = 2000;

const listed = (labels: Iterable<string>, detail?: string): Completion[] =>
  [...new Set(labels)].map((label) => ({ label, detail }));

/** Goes by the text before the cursor, since half-typed text has no syntax tree to speak of. */
export function complete(context: CompletionContext, names: Names): CompletionResult | null {
  const typed = context.matchBefore(/[\p{L}\p{N}_]*/u)!;
  const before = context.state.sliceDoc(Math.max(0, typed.from - LOOK_BACK), typed.from);
  // After a finished word, Enter should start a new line and not pick that word again.
  const offer = (options: Completion[], from = typed.from) =>
    !context.explicit && options.some(({ label }) => label === typed.text)
      ? null
      : { from, options };

  const usedName = /\buse\s+"([^"\n]*)$/.exec(before)?.[1];
  if (usedName !== undefined) return offer(listed(names.grammars), typed.from - usedName.length);
  const code = before.replace(/"(?:[^"\\\n]|\\.)*"|`[^`\n]*`|'[^'\n]*'|#.*\n/g, ' ');
  if (/["`'#][^\n]*$/.test(code)) return null;

  const source = context.state.sliceDoc(0, typed.from) + context.state.sliceDoc(typed.to);
  const structure = openStructure(code);
  if (structure === undefined || structure.endsWith('(')) {
    if (/[\p{L}\p{N}_`\]]\.$/u.test(code)) return offer(attributes(source, code.endsWith('agr.')));
    if (/\bcall\s+$/.test(code)) return offer(listed(names.procedures, 'procedure'));
    if (!typed.text && !context.explicit) return null;
    const statements = /(^|\n)\s*$/.test(code) ? STATEMENTS : [];
    return offer([...listed(names.shortcuts, 'shortcut'), ...listed(KEYWORDS), ...statements]);
  }
  const attribute = /([\p{L}\p{N}_]+)\s*[-=][^,|]*$/u.exec(structure)?.[1];
  const isInAgr = /\bagr\s*[-=]\s*\[[^[\]]*$/.test(code);
  return offer(attribute ? values(attribute, source) : attributes(source, isInAgr));
}

/** The text of the innermost `[` that is not closed, less the structures nested in it. */
function openStructure(code: string): string | undefined {
  const flat = code.replace(/\[[^[\]]*\]/g, ' ');
  return flat === code ? /\[([^[]*)$/.exec(code)?.[1] : openStructure(flat);
}

/** Case, gender, number and person are offered only where a word has them. */
function attributes(source: string, isInAgr: boolean): Completion[] {
  const agreement = AGREEMENT.map(({ name }) => name);
  if (isInAgr) return listed(agreement, 'attribute');
  const own = source.match(/(?<=[[,|]\s*)[\p{L}_][\p{L}\p{N}_]*(?=-[^->!])/gu) ?? [];
  return listed(
    [...VOCABULARY.keys(), ...own].filter((name) => !agreement.includes(name)),
    'attribute',
  );
}

function values(attribute: string, source: string): Completion[] {
  const own = source.match(new RegExp(`(?<=\\b${attribute}-)[\\p{L}\\p{N}_]+`, 'gu'));
  return listed([...(VOCABULARY.get(attribute) ?? []), ...(own ?? [])], attribute);
}
