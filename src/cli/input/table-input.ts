import { basename } from 'node:path';
import { groupBy } from '../../common/collections';
import type { Sentence } from '../../corpus/sentence';
import type { CorpusInput } from '../../formats/corpus/inputs';
import { openSource } from '../../formats/corpus/source';
import { readFrameTable, type NumberedRow } from '../../formats/frames/frame-table';
import { checkExample, sentenceOfExample } from '../../formats/frames/table-example';
import { InputError } from '../../formats/problem';
import type { LanguageChoice } from '../../languages/language';
import { DEFAULT_LANGUAGE } from '../../languages/registry';
import type { PlacedOccurrence } from '../../pipeline/attestations';
import { occurrencesOfRow } from '../../pipeline/table-rows';
import { sharesOf } from '../../pipeline/verb-shares';
import { inform } from '../output/output';
import type { QuotedShares } from '../tasks/quote-verbs';
import { newBlockId } from '../threads/task';

/** The occurrences that a frame table's rows stand for, a batch of rows at a time. */
export async function* sharesOfTable(
  { name, sources }: CorpusInput,
  chosen: LanguageChoice | undefined,
): AsyncIterable<QuotedShares> {
  let hasExamples = false;
  for await (const rows of readFrameTable(openSource(sources[0]!))) {
    const counted = rows.filter(({ count }) => count > 0);
    for (const [code = DEFAULT_LANGUAGE.code, own] of groupBy(counted, (row) => row.language)) {
      const [block, texts] = [newBlockId(), new Array<string>()];
      const shares = sharesOf(own.flatMap((row) => occurrencesIn(row, block, texts)));
      hasExamples ||= texts.length > 0;
      yield { ...shares, block, texts, file: basename(name), language: chosen ?? { code } };
    }
  }
  if (!hasExamples)
    inform(
      `${name}: With no examples, only the forms can be gone by. Make the table with --examples.`,
    );
}

/** Adds its examples' sentences to `texts`. */
function occurrencesIn(row: NumberedRow, block: string, texts: string[]): PlacedOccurrence[] {
  const sentences: Sentence[] = [];
  const examples = row.examples?.map((example, i) => {
    try {
      const { length } = (sentences[i] = sentenceOfExample(example, row.line)).words;
      checkExample(example, row.frame, length);
      return { ...example, block, index: texts.push(example.text) - 1, length };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`Example ${i + 1}: ${error.message}`, row.line);
    }
  });
  return occurrencesOfRow({ ...row, examples }, block, sentences);
}
