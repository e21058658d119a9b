// From sentences with their verdicts to the occurrences of verbs, for the page and the command line alike.
import type { Sentence } from '../corpus/sentence';
import { Cleaner } from '../frames/cleaning';
import { observe, type Attestation, type Occurrence } from '../frames/observe';
import { namingFor } from '../frames/slot';
import { Syntax } from '../frames/syntax';
import { described } from '../frames/traits';
import { languageOf } from '../languages/registry';
import type { Correction } from '../review/correction';
import { resolve, type Resolved, type Verdict } from './resolve';
import type { Settings } from './settings';

export interface ObservedSentence extends Resolved {
  readonly occurrences: readonly Occurrence[];
  /** The same with their traits, which cost time and which only the model of valency needs. */
  readonly attestations: () => Omit<Attestation, 'file'>[];
}

export interface JudgedSentences {
  readonly sentences: readonly Sentence[];
  readonly verdicts: readonly Verdict[];
  readonly corrections?: readonly (Correction | undefined)[];
  /** Whether their nouns have no case. */
  readonly caseless: boolean;
}

export function observeSentences(
  { sentences, verdicts, corrections, caseless }: JudgedSentences,
  { language, trees, cleaning }: Settings,
): ObservedSentence[] {
  const naming = namingFor(languageOf(language), caseless);
  const cleaner = new Cleaner(cleaning, naming);
  return sentences.map((imported, i) => {
    const { sentence, tree, outcome, isUsed } = resolve(
      imported,
      verdicts[i]!,
      corrections?.[i],
      trees,
    );
    const syntax = isUsed ? new Syntax(sentence, tree!) : undefined;
    const occurrences = syntax ? observe(syntax, cleaner, naming) : [];
    const attested = (occurrence: Occurrence) => {
      // Spelled out, since spreading makes objects that are slow to read.
      const { word, verb, passive, complements, frame, traits, anchor, goldFrame } = described(
        syntax!,
        occurrence,
        outcome === 'parsed' ? tree : undefined,
      );
      return {
        word,
        verb,
        passive,
        complements,
        frame,
        traits,
        anchor,
        goldFrame,
        sentence: sentence.id,
        length: sentence.words.length,
      };
    };
    return {
      sentence,
      tree,
      outcome,
      isUsed,
      occurrences,
      attestations: () => occurrences.map(attested),
    };
  });
}
