import { download } from '../download';
import { useWork } from '../stores/work';
import { writeJson } from '../../formats/dictionary/json';
import { writeCorrections } from '../../formats/trees/corrections';

/** Straight from memory, with neither the database nor a worker: those may be what has failed. */
export function exportUnsaved(): void {
  const { unsaved, entries, corrections, grammars } = useWork.getState();
  const topics = new Set(unsaved.map(({ topic }) => topic));
  if (topics.has('entries')) download('dictionary.json', writeJson([...entries.values()]));
  if (topics.has('corrections'))
    download('corrections.json', writeCorrections([...corrections.values()]));
  const edited = new Set(unsaved.flatMap(({ edits }) => edits.map(({ rowId }) => rowId)));
  for (const { id, name, source } of grammars.values())
    if (edited.has(id)) download(`${name}.ax`, source);
}
