// From sentences with their verdicts to the occurrences of verbs, for the page and the command line alike.
import type { Sentence } from '../corpus/sentence';
import { Cleaner } from '../frames/cleaning';
import { observe, type Occurrence } from '../frames/observe';
import { namingFor } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { languageOf } from '../languages/registry';
import type { Correction } from '../review/correction';
import type { PlacedAttestation } from './attestations';
import { resolve, type Resolved, type Verdict } from './resolve';
import type { Settings } from './settings';

export interface ObservedSentence extends Resolved {
  readonly occurrences: readonly Occurrence[];
  /** The same with their traits, which cost time and which only the model of valency needs. */
  readonly attestations: () => PlacedAttestation[];
}

export interface JudgedSentences {
  readonly block: string;
  readonly file: string;
  readonly sentences: readonly Sentence[];
  readonly verdicts: readonly Verdict[];
  readonly corrections?: readonly (Correction | undefined)[];
  /** Whether their nouns have no case. */
  readonly caseless: boolean;
}

export function observeSentences(
  { block, file, sentences, verdicts, corrections, caseless }: JudgedSentences,
  { language, trees, cleaning }: Settings,
): ObservedSentence[] {
  const naming = namingFor(languageOf(language), caseless);
  const cleaner = new Cleaner(cleaning, naming);
  return sentences.map((imported, index) => {
    const { sentence, tree, outcome, isUsed } = resolve(
      imported,
      verdicts[index]!,
      corrections?.[index],
      trees,
    );
    const syntax = isUsed ? new Syntax(sentence, tree!) : undefined;
    const occurrences = syntax ? observe(syntax, cleaner, naming) : [];
    const attestations = () => {
      const place = { block, index, file, sentence: sentence.id, length: sentence.words.length };
      const parsed = outcome === 'parsed' ? tree : undefined;
      return occurrences.map((each) => Object.assign(described(syntax!, each, parsed), place));
    };
    return { sentence, tree, outcome, isUsed, occurrences, attestations };
  });
}
