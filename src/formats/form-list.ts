import { append } from '../common/collections';
import type { Analysis } from '../corpus/sentence';
import { isPragueTag } from '../corpus/tagsets/prague';
import { isUpos } from '../corpus/tagsets/universal';
import { InputError } from './problem';
import { findHeader, readTable } from './syntax/table';

/** The analyses of word forms, for the instant structures of AX. */
type FormList = ReadonlyMap<string, readonly Analysis[]>;

const COLUMNS = ['form', 'lemma', 'tag'];
const PLAIN_HEADER = /^form\tlemma\t/i;
const BLANK_OR_COMMENT = /^(\s*$|#(?!\t))/;

/** An analysis a line: form, lemma and Prague tag, or form, lemma, UPOS and FEATS. */
export function readFormList(text: string): FormList {
  const forms = new Map<string, Analysis[]>();
  for (const { line, cells } of rowsOf(text)) {
    const [form, lemma, tag, ...rest] = cells.map((cell) => cell.trim());
    if (!form || !lemma || !tag) {
      throw new InputError('Expected a form, a lemma and a tag, separated by tabs.', line);
    }
    if (!isUpos(tag) && !isPragueTag(tag)) {
      throw new InputError(`"${tag}" is not a Prague tag of 15 positions, nor a UPOS.`, line);
    }
    if (rest.some(isPragueTag)) {
      throw new InputError('The line has several analyses. Give each a line of its own.', line);
    }
    const analysis = isUpos(tag)
      ? { layer: '', lemma, tag: '', upos: tag, feats: rest[0] ?? '' }
      : { layer: '', lemma, tag, upos: '', feats: '' };
    append(forms, form, analysis);
  }
  return forms;
}

/** In a plain list a quotation mark is a word. Only a spreadsheet's header makes the list a table. */
function rowsOf(text: string): { line: number; cells: string[] }[] {
  const lines = text.split('\n');
  const header = findHeader(text, COLUMNS)?.line ?? -1;
  const isPassedOver = (each: string) => BLANK_OR_COMMENT.test(each) || PLAIN_HEADER.test(each);
  if (!isPassedOver(lines[header] ?? '')) {
    return readTable(text, COLUMNS).map(({ line, cells }) => ({
      line,
      cells: [...COLUMNS, 'feats'].map((name) => cells.get(name) ?? ''),
    }));
  }
  return lines.flatMap((each, i) => {
    const cells = each.trim().split('\t');
    const isTitle = i < header && cells.length === 1;
    return isTitle || isPassedOver(each) ? [] : { line: i + 1, cells };
  });
}

export function writeFormLines(form: string, analyses: readonly Analysis[]): string[] {
  return analyses.map(({ lemma, tag, upos, feats }) =>
    [
      form,
      lemma || form,
      ...(isPragueTag(tag) ? [tag] : [isUpos(upos) ? upos : 'X', feats || '_']),
    ].join('\t'),
  );
}
