import { Fragment } from 'react';
import { morphologyOf } from '../../corpus/morphology';
import { tokensOf, type Token } from '../../corpus/tokens';
import { spellSlot } from '../../frames/frame';
import type { Complement, Occurrence } from '../../frames/observe';
import type { SentenceView } from '../../workers/jobs/view-sentences';
import { hueOf } from '../components/SlotChips';
import { DROPPED_NAMES } from '../glossary';
import { useCorpusText, usePreferences } from '../stores/preferences';

type Role = Complement | 'verb' | undefined;

interface Stretch {
  readonly role: Role;
  readonly tokens: Token[];
}

/** The sentence, with the verb and the phrase of each complement marked. */
export function MarkedSentence({
  view,
  occurrence,
}: {
  view: SentenceView;
  occurrence?: Occurrence;
}) {
  const spelling = usePreferences((state) => state.spelling);
  const corpusText = useCorpusText();
  return (
    <p className="serif marked-sentence" {...corpusText}>
      {stretchesOf(view, occurrence).map(({ role, tokens }, i) => {
        const text = tokens
          .map((t) => (t.spaceAfter ? `${t.text} ` : t.text))
          .join('')
          .trimEnd();
        const space = tokens.at(-1)!.spaceAfter && ' ';
        if (!role || role === 'verb') {
          return (
            <Fragment key={i}>
              {role ? <strong>{text}</strong> : text}
              {space}
            </Fragment>
          );
        }
        const { slot, word, droppedBy } = role;
        const isLabelled =
          slot !== text.toLowerCase() &&
          tokens.some((token) => token.firstWord <= word && word <= token.lastWord);
        return (
          <Fragment key={i}>
            <mark
              className={droppedBy ? 'dropped' : hueOf(slot)}
              data-slot={
                isLabelled ? (/#(Db|TT)$/.exec(slot)?.[1] ?? spellSlot(slot, spelling)) : undefined
              }
              title={droppedBy && `Left out of the frame with the ${DROPPED_NAMES[droppedBy]}`}
            >
              {text}
            </mark>
            {space}
          </Fragment>
        );
      })}
    </p>
  );
}

function stretchesOf(
  { sentence, phraseParents }: SentenceView,
  occurrence?: Occurrence,
): Stretch[] {
  const heads = new Map(occurrence?.complements.map((each) => [each.word, each]));
  const roleOf = (word: number): Role => {
    if (word === occurrence?.word) return 'verb';
    for (let above = word; above >= 0; above = phraseParents?.[above] ?? -1) {
      if (heads.has(above)) return heads.get(above);
    }
    return undefined;
  };
  const tokens = tokensOf(sentence);
  const roles = tokens.map(({ firstWord }) => roleOf(firstWord));
  const isPunctuation = ({ firstWord }: Token) =>
    morphologyOf(sentence.words[firstWord]!.analyses[0]!).cat === 'punct';

  const stretches: Stretch[] = [];
  tokens.forEach((token, i) => {
    // The comma before a clause hangs under it, but is not what the reader takes for the clause.
    const isAtEdge = roles[i - 1] !== roles[i] || roles[i + 1] !== roles[i];
    const role = isAtEdge && isPunctuation(token) ? undefined : roles[i];
    const last = stretches.at(-1);
    if (last && last.role === role) last.tokens.push(token);
    else stretches.push({ role, tokens: [token] });
  });
  return stretches;
}
