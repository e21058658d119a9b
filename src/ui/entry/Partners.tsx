import { Link2, Share2 } from 'lucide-react';
import { useMemo } from 'react';
import { headwordOf, newEntry, splitHeadword, type Entry } from '../../lexicon/entries/entry';
import { joined, keyOfLexeme, type Lexeme } from '../../lexicon/entries/lexeme';
import { widen } from '../../lexicon/editing/unit-operations';
import { modelPool } from '../../workers/pools';
import { formatCount, plural } from '../format';
import { GLOSSARY } from '../glossary';
import { useCommands } from '../stores/commands';
import { useCorpus } from '../stores/corpus';
import { entriesOf, useLemmasWithEntry } from '../stores/entries';
import { notifyFailure } from '../stores/notices';
import { useLanguage } from '../stores/preferences';
import { lexemeFor, saveLexeme } from './actions';

type Headword = Pick<Entry, 'lemma' | 'reflexive'>;

interface Props {
  readonly lexeme: Lexeme;
  /** Of the verb's lexemes. Only it has the key, and is offered partners that have no entry yet. */
  readonly isFirst: boolean;
  readonly isEditing: boolean;
}

/** Proposes partners, and after a join the sharing of the frames. Both are left to a person. */
export function Partners({ lexeme, isFirst, isEditing }: Props) {
  const { entries, units } = lexeme;
  const language = useLanguage();
  const verbs = useCorpus(({ summary }) => summary?.verbs);
  const counts = useMemo(
    () => new Map(verbs?.map(({ verb, active, passive }) => [verb, active + passive])),
    [verbs],
  );
  // Redrawn when a partner gets its entry.
  useLemmasWithEntry();
  const hasEntry = (headword: Headword) =>
    entriesOf(headword.lemma).some((entry) => headwordOf(entry) === headwordOf(headword));
  const guessed = entries
    .filter(({ partOfSpeech }) => partOfSpeech === 'verb')
    .flatMap(({ lemma, reflexive }) =>
      language.possiblePartners(lemma).map((each) => ({ lemma: each, reflexive })),
    )
    .filter((each) => hasEntry(each) || (isFirst && counts.has(each.lemma)));
  const named = entries.flatMap(({ partners }) =>
    partners.map((each) => splitHeadword(each, language)),
  );
  const proposed = new Map([...named, ...guessed].map((each) => [headwordOf(each), each]));
  for (const entry of entries) proposed.delete(headwordOf(entry));

  const limited = units.filter(({ copies }) => copies.length < entries.length);
  const sharesNone =
    limited.length === units.length || entries.some(({ frames }) => frames.length === 0);
  const sharing = {
    icon: Share2,
    label: `Share ${plural(limited.length, 'frame')} among all`,
    hint: 'Gives every frame to all these lemmas. To share only some, open a frame and tick its lemmas.',
    count: undefined,
    run: () => saveLexeme(widen(lexeme, limited, entries), 'share the frames'),
  };
  const offers = [
    ...(limited.length > 0 && (sharesNone || isEditing) ? [sharing] : []),
    ...[...proposed].map(([name, partner]) => ({
      icon: Link2,
      label: `Join ${name}`,
      hint: GLOSSARY.lexeme,
      count: counts.get(partner.lemma),
      run: () =>
        void join(entries[0]!, partner, counts.has(partner.lemma)).catch((error: unknown) =>
          notifyFailure(name, error),
        ),
    })),
  ];
  useCommands(
    offers.map(({ label, run }, i) => ({ label, run, ...(isFirst && i === 0 && { keys: 'p' }) })),
  );
  if (offers.length === 0) return null;
  return (
    <div className="row partners">
      {offers.map(({ icon: Icon, label, hint, count, run }, i) => (
        <button key={label} className="quiet" title={hint} onClick={run}>
          <Icon /> {label} {count && <span className="muted">{formatCount(count)}×</span>}
          {isFirst && i === 0 && <kbd>p</kbd>}
        </button>
      ))}
    </div>
  );
}

async function join(
  own: Entry,
  { lemma, reflexive }: Headword,
  isInCorpus: boolean,
): Promise<void> {
  const aspect = isInCorpus ? await modelPool.run('aspectOfVerb', [lemma]) : '';
  const mine = entriesOf(own.lemma).filter((entry) => keyOfLexeme(entry) === keyOfLexeme(own));
  const known = lexemeFor(lemma, reflexive).entries;
  const isNew = !entriesOf(lemma).includes(known[0]!);
  const theirs = isNew
    ? [newEntry(lemma, { reflexive, aspect, partOfSpeech: own.partOfSpeech })]
    : known;
  saveLexeme(
    joined([...new Set([...mine, ...theirs])]),
    `join ${headwordOf({ lemma, reflexive })}`,
  );
}
