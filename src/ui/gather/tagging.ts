import { create } from 'zustand';
import { getOrAdd } from '../../common/collections';
import type { Example } from '../../formats/raw/examples';
import { writeTaggedExample, type Tagged } from '../../formats/raw/tagged-examples';
import type { LanguageChoice } from '../../languages/language';
import { listModels, tagSentences } from '../../services/udpipe';
import { formatCount, plural } from '../format';
import { importInputs } from '../stores/activity';
import { useCorpus } from '../stores/corpus';
import { currentLanguage } from '../stores/preferences';
import { tagHere } from './own-tagger';
import { run, setOutcome, useGathering, useServices } from './store';

/** Answers are kept by service and model, so that a second try sends only what is missing. */
const answers = new Map<string, Map<string, Tagged>>();

export function taggedSoFar(): Map<string, Tagged> {
  const { tagger, udpipe, model } = useServices.getState();
  const key = tagger === 'udpipe' ? `${udpipe} ${model}` : `${tagger} ${currentLanguage().code}`;
  return getOrAdd(answers, key, () => new Map());
}

function insistedLanguage(): LanguageChoice | undefined {
  return useServices.getState().tagger === 'insisting'
    ? { code: currentLanguage().code }
    : undefined;
}

export const useModels = create<{ models: readonly string[] }>(() => ({ models: [] }));

export function loadModels(): Promise<void> {
  return run('tagging', async (connection) => {
    const models = await listModels(useServices.getState().udpipe, connection);
    useModels.setState({ models });
    return `The Model field now suggests ${plural(models.length, 'model')}.`;
  });
}

export function tagAndImport(examples: readonly Example[], verb: string): Promise<void> {
  return run('tagging', async (connection, report) => {
    const { tagger, udpipe: address, model } = useServices.getState();
    const tagged = taggedSoFar();
    const missing = examples.map(({ text }) => text).filter((text) => !tagged.has(text));
    let done = examples.length - missing.length;
    const show = () =>
      report({
        label: `Tagged ${formatCount(done)} of ${plural(examples.length, 'sentence')}`,
        fraction: done / examples.length,
      });
    show();
    const batches =
      tagger === 'udpipe'
        ? tagSentences(missing, { address, model }, connection)
        : tagHere(missing, insistedLanguage()?.code, connection.signal);
    for await (const batch of batches) {
      for (const [text, answer] of batch) tagged.set(text, answer);
      done += batch.length;
      show();
    }
    return importTagged(examples, tagged, verb);
  });
}

/** After a failure or a cancellation. */
export function importPart(examples: readonly Example[], verb: string): void {
  setOutcome('tagging', importTagged(examples, taggedSoFar(), verb));
}

function importTagged(
  examples: readonly Example[],
  tagged: ReadonlyMap<string, Tagged>,
  verb: string,
) {
  const ready = examples.filter(({ text }) => tagged.has(text));
  const name = freeName(`gathered-${verb.replace(/\s+/g, '-') || 'text'}`);
  const content = new Blob(ready.map((each) => writeTaggedExample(each, tagged.get(each.text)!)));
  importInputs([
    [
      { name, sources: [{ name, content }] },
      { format: 'conllu', encoding: 'utf-8', language: insistedLanguage() },
    ],
  ]);
  useGathering.setState(({ imported }) => ({
    hasNewText: ready.length < examples.length,
    imported: new Map([...imported, ...ready.map(({ text }) => [text, name] as const)]),
  }));
  return `Tagged ${plural(ready.length, 'sentence')} for the corpus file ${name}.`;
}

function freeName(stem: string): string {
  const taken = new Set([
    ...useCorpus.getState().files.map(({ name }) => name),
    ...useGathering.getState().imported.values(),
  ]);
  let name = `${stem}.conllu`;
  for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}.conllu`;
  return name;
}
