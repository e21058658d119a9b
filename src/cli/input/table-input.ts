import { basename } from 'node:path';
import { importedTree } from '../../corpus/tree';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { openSource } from '../../formats/corpus/source';
import { readFrameTable, type NumberedRow } from '../../formats/frames/frame-table';
import { InputError } from '../../formats/problem';
import { checkExample, sentenceOfExample } from '../../formats/frames/table-example';
import { Syntax } from '../../frames/syntax';
import { described } from '../../frames/traits';
import { shareOfExample } from '../../frames/weight';
import type { LanguageChoice } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import { inform } from '../output/output';
import type { Quoted } from '../tasks/quote-attestations';

/** Each example of a frame table, standing for its share of its frame's occurrences. */
export async function attestationsInTable(
  { name, sources }: CorpusInput,
  chosen: LanguageChoice | undefined,
): Promise<Quoted[]> {
  const all: Quoted[] = [];
  for await (const rows of readFrameTable(openSource(sources[0]!))) {
    for (const row of rows.filter(({ count }) => count > 0)) {
      const language = chosen ?? { code: row.language ?? DEFAULT_LANGUAGE.code };
      all.push(...attestationsInRow(row, { file: basename(name), language }));
    }
  }
  if (all.every(({ length }) => length === 0))
    inform(
      `${name}: With no examples, only the forms can be gone by. Make the table with --examples.`,
    );
  return all;
}

function attestationsInRow(row: NumberedRow, origin: Pick<Quoted, 'file' | 'language'>): Quoted[] {
  const { verb, frame, passive = false, count, examples = [], line } = row;
  const bare = {
    ...origin,
    verb,
    frame,
    passive,
    word: -1,
    complements: [],
    sentence: '',
    text: '',
    length: 0,
  };
  if (examples.length === 0) return [{ ...bare, weight: count }];
  return examples.map((example, i) => {
    try {
      const sentence = sentenceOfExample(example, line);
      const { length } = sentence.words;
      checkExample(example, frame, length);
      const { word, complements, text, confidences } = example;
      const weight = shareOfExample(count, examples.length, i);
      const quoted = { ...bare, word, complements, text, sentence: sentence.id, length, weight };
      const tree = importedTree(sentence)!;
      return described(new Syntax(sentence, tree), quoted, confidences && { ...tree, confidences });
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Example ${i + 1}: ${error.message}`, line)
        : error;
    }
  });
}
