import { bytesOf } from '../../formats/files/bytes';
import { readText } from '../../formats/files/text';
import { BUILT_IN_GRAMMARS } from '../../languages/grammars';
import { newId } from '../../lexicon/entries/entry';
import { extensionOf, PARSER_NAMES } from '../../pipeline/parser-names';
import { type TreeSettings } from '../../pipeline/settings';
import type { UserGrammar } from '../../storage/rows';
import { viewPool } from '../../workers/pools';
import { plural } from '../format';
import { go, href, type Query } from '../location';
import { changePipeline } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { notify, notifyFailure } from '../stores/notices';
import { setPreferences, usePreferences, currentLanguage } from '../stores/preferences';
import { editRows, useWork } from '../stores/work';

export function isNameTaken(name: string): boolean {
  const own = [...useWork.getState().grammars.values()].map((grammar) => grammar.name);
  return [...PARSER_NAMES, ...BUILT_IN_GRAMMARS.keys(), ...own].includes(name);
}

export function nameOfCopy(name: string, own: UserGrammar | undefined): string {
  return own ? name : `my-${name.replace(/.*\//, '')}`;
}

/** Returns the name that it got. */
export function storeGrammar(wantedName: string, source: string): string {
  const extension = extensionOf(wantedName);
  const stem = wantedName.slice(0, wantedName.length - extension.length);
  let name = wantedName;
  for (let number = 2; isNameTaken(name); number++) name = `${stem}-${number}${extension}`;
  const id = newId('g');
  editRows('grammars', `add ${name}`, [[id, { id, name, source }]]);
  return name;
}

/** Stores it and opens it. */
export function addGrammar(wantedName: string, source: string, place: Query = {}): string {
  const name = storeGrammar(wantedName, source);
  go(href('/grammars', { name, ...place }));
  return name;
}

/** For a text that a worker has to make. */
export function addGrammarOnceMade(name: string, source: Promise<string>): void {
  source.then(
    (text) => addGrammar(name, text),
    (error: unknown) => notifyFailure(name, error),
  );
}

export async function importGrammars(files: readonly File[]): Promise<void> {
  for (const file of files) {
    try {
      addGrammar(file.name.replace(/\.ax$/, ''), await readText(bytesOf(file)));
    } catch (error) {
      notifyFailure(file.name, error);
    }
  }
}

export function saveSource(grammar: UserGrammar, source: string): void {
  editRows('grammars', `edit ${grammar.name}`, [[grammar.id, { ...grammar, source }]], {
    isTyping: true,
  });
}

export function renameGrammar(grammar: UserGrammar, name: string): void {
  editRows('grammars', `rename ${grammar.name}`, [[grammar.id, { ...grammar, name }]]);
  replaceInPipeline(grammar.name, { filter: name, parser: name, government: name });
  go(href('/grammars', { name }), { replace: true });
}

export function deleteGrammar(grammar: UserGrammar): void {
  editRows('grammars', `delete ${grammar.name}`, [[grammar.id, undefined]]);
  replaceInPipeline(grammar.name, currentLanguage());
  go(href('/grammars'), { replace: true });
}

function replaceInPipeline(
  name: string,
  by: Pick<TreeSettings, 'filter' | 'parser' | 'government'>,
): void {
  const { trees } = usePreferences.getState();
  for (const role of ['filter', 'parser', 'government'] as const) {
    if (trees[role] === name) changePipeline({ [role]: by[role] });
  }
}

export async function addFormFromCorpus(form: string): Promise<void> {
  const blocks = useCorpus.getState().files.flatMap((file) => file.blocks);
  const lines = await viewPool.run('findAnalyses', [form, blocks]);
  if (lines.length === 0) {
    notify('error', `The corpus has no “${form}”. You can add it to the form list yourself.`);
    return;
  }
  const { forms } = usePreferences.getState();
  setPreferences({ forms: `${[forms.trimEnd(), ...lines].filter(Boolean).join('\n')}\n` });
  notify(
    'info',
    `Added “${form}” to your form list, with ${plural(lines.length, 'analysis', 'analyses')}.`,
  );
}
