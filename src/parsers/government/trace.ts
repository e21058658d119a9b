import type { TraceStep } from '../../ax/trace/step';
import type { Sentence } from '../../corpus/sentence';
import { DEGREES, describeMeaning, FIRST_WEAK } from '../../lexicon/government/government-table';
import type { Government } from './degree';
import type { Candidate, Decision } from './reattach';

const MAX_QUOTED = 6;

/** A step for each phrase, over its candidates. */
export function traceOf({ words }: Sentence, decisions: readonly Decision[]): TraceStep[] {
  if (decisions.length === 0) {
    return [{ text: 'There is no oblique or prepositional phrase.', tone: 'idle' }];
  }
  const name = ({ head }: Candidate) => `“${words[head.word]!.form}”`;
  return decisions.map(({ phrase, candidates, former, chosen }): TraceStep => {
    const forms = phrase.words.slice(0, MAX_QUOTED).map((word) => words[word]!.form);
    const quoted = forms.join(' ') + (phrase.words.length > MAX_QUOTED ? ' …' : '');
    const outcome =
      chosen === former
        ? `stays with ${name(chosen)}`
        : `moves from ${name(former)} to ${name(chosen)}`;
    const verdictOn = (each: Candidate) => {
      if (each === chosen) return 'chosen';
      if (each.obstacle) return `ruled out: ${each.obstacle}`;
      if (candidates.indexOf(each) < candidates.indexOf(chosen)) {
        return 'the table does not let this overrule the parser';
      }
      return each.government?.degree === chosen.government?.degree ? 'no nearer' : 'weaker';
    };
    return {
      text: `“${quoted}” (${phrase.form}) ${outcome}: ${summaryOf(chosen.government)}`,
      tone: chosen === former ? 'plain' : 'success',
      span: chosen.government?.rule?.span,
      below: () =>
        candidates.map((each) => {
          const { government, distance, obstacle } = each;
          const place = `distance ${distance}${each === former ? ', the parser’s choice' : ''}`;
          const why = government ? ` (${government.reason})` : '';
          return {
            text: `${name(each)}, ${place}: ${summaryOf(government)}${why}; ${verdictOn(each)}`,
            tone: each === chosen ? 'success' : obstacle ? 'failure' : 'idle',
            span: government?.rule?.span,
          };
        }),
    };
  });
}

function summaryOf(government: Government | undefined): string {
  if (!government) return 'no known government';
  const { degree, meaning } = government;
  const unlisted = degree < FIRST_WEAK ? 'an object' : 'of a meaning that the table lacks';
  const sense = meaning ? `${meaning.functor}, ${describeMeaning(meaning)}` : unlisted;
  return `${degree < FIRST_WEAK ? 'strong' : 'weak'} ${DEGREES[degree]!}, ${sense}`;
}
