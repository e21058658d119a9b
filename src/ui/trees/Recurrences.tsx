import { useState } from 'react';
import { lemmaOf } from '../../corpus/morphology';
import { tokensOf } from '../../corpus/tokens';
import {
  blankCorrection,
  correctionIdOf,
  coversAll,
  revised,
  wordsOf,
  type Correction,
} from '../../review/correction';
import {
  patternOf,
  reattached,
  usualLikeness,
  type Likeness,
  type Reattachment,
} from '../../review/recurrence';
import type { Summary } from '../../storage/rows';
import type { Recurrence } from '../../workers/jobs/find-recurrences';
import { questionPool } from '../../workers/pools';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/useLoaded';
import { plural } from '../format';
import { href } from '../location';
import { useCommands } from '../stores/commands';
import { useRunContext } from '../stores/corpus';
import { notify } from '../stores/notices';
import { useCorpusText, usePreferences } from '../stores/preferences';
import { useUserLibrary } from '../stores/recipe';
import { editRows, saveWork, useWork } from '../stores/work';

interface Props {
  readonly change: Reattachment;
  readonly summary: Summary;
}

function useRecurrences({ change, summary }: Props, likeness: Likeness) {
  const [library, run, version] = [useUserLibrary(), useRunContext(summary), summary.corrections];
  const [query, own] = [patternOf(change, likeness), correctionIdOf(change.sentence)];
  const { value, error, isLoading } = useLoaded(
    async (signal) => {
      await saveWork();
      return questionPool.run('findRecurrences', [{ query, library, run, version }], signal);
    },
    [query, library, run, version],
  );
  const isThisOne = ({ sentence, word }: Recurrence) =>
    word === change.word && correctionIdOf(sentence) === own;
  const found = value?.found.filter((each) => !isThisOne(each));
  return { query, found, hasMore: value?.hasMore, error, isLoading };
}

/** Offers to make the selected word's correction wherever its pattern recurs. */
export function Recurrences(props: Props) {
  const [isOpen, setIsOpen] = useState(false);
  const { found, hasMore } = useRecurrences(props, usualLikeness(props.change));
  useCommands([
    { label: 'Correct the same in other sentences', keys: 's', run: () => setIsOpen(true) },
  ]);
  return (
    <>
      <button
        className={found?.length ? 'primary' : ''}
        title="Preview them, and correct them together (s)"
        onClick={() => setIsOpen(true)}
      >
        {found?.length
          ? `The same in ${hasMore ? 'over ' : ''}${plural(found.length, 'other place')}…`
          : 'Look for the same elsewhere…'}
      </button>
      {isOpen && <Preview {...props} onClose={() => setIsOpen(false)} />}
    </>
  );
}

function Preview({ onClose, ...props }: Props & { onClose: () => void }) {
  const { sentence, before, word, head, relation } = props.change;
  const [likeness, setLikeness] = useState(usualLikeness(props.change));
  const { query, found = [], hasMore, error, isLoading } = useRecurrences(props, likeness);
  const corrections = useWork((state) => state.corrections);
  const [ticks, setTicks] = useState<ReadonlyMap<string, boolean>>(new Map());
  // Someone has called such a tree right, which is not to be overruled unseen.
  const isAccepted = (each: Recurrence) =>
    corrections.get(correctionIdOf(each.sentence))?.verdict === 'accepted';
  const isTicked = (each: Recurrence) => ticks.get(each.key) ?? !isAccepted(each);
  const ticked = found.filter(isTicked);
  const corpusText = useCorpusText();
  return (
    <Dialog
      wide
      fillsLater
      title={`Correct ${before.relations[word]!} to ${relation} elsewhere`}
      onClose={onClose}
    >
      <p>
        The <mark>marked</mark> word will become <b>{relation}</b> of the <u>underlined</u> one. The{' '}
        <a href={href('/corpus', { search: query })}>search</a> asks for the same arcs, preposition
        and case, and for:
      </p>
      <div className="row">
        {(['word', 'head'] as const).map((role) => (
          <label key={role} className="row">
            <input
              type="checkbox"
              checked={likeness[role]}
              onChange={({ target }) => setLikeness({ ...likeness, [role]: target.checked })}
            />
            the same {role}, <i>{lemmaOf(sentence.words[{ word, head }[role]]!)}</i>
          </label>
        ))}
      </div>
      <ul
        className="recurrences"
        aria-label="Sentences with the same pattern"
        aria-busy={isLoading}
        {...corpusText}
      >
        {found.map((each) => (
          <li key={each.key}>
            <label>
              <input
                type="checkbox"
                checked={isTicked(each)}
                onChange={({ target }) => setTicks(new Map(ticks).set(each.key, target.checked))}
              />
              <MarkedSentence {...each} key={each.key} />
              {isAccepted(each) && <span className="muted">accepted</span>}
            </label>
          </li>
        ))}
      </ul>
      <footer className="row">
        <span className={`grow ${error ? 'error' : 'muted'}`}>
          {error ??
            (isLoading
              ? 'Searching…'
              : found.length === 0
                ? 'No other sentence has this pattern.'
                : hasMore && 'There are more, which will be offered after these.')}
        </span>
        <button
          disabled={found.length === 0}
          onClick={() => setTicks(new Map(found.map(({ key }) => [key, ticked.length === 0])))}
        >
          {ticked.length === 0 ? 'Tick all' : 'Untick all'}
        </button>
        <button
          className="primary"
          disabled={isLoading || ticked.length === 0}
          onClick={() => {
            correctAll(ticked, relation);
            onClose();
          }}
        >
          Correct {plural(ticked.length, 'place')}
        </button>
      </footer>
    </Dialog>
  );
}

function MarkedSentence({ sentence, word, head }: Recurrence) {
  return (
    <span className="serif">
      {tokensOf(sentence).flatMap(({ text, firstWord, lastWord, spaceAfter }) => {
        const holds = (each: number) => firstWord <= each && each <= lastWord;
        const Tag = holds(word) ? 'mark' : holds(head) && 'u';
        return [Tag ? <Tag key={firstWord}>{text}</Tag> : text, spaceAfter && ' '];
      })}
    </span>
  );
}

/** As one step, which one Undo takes back. */
function correctAll(recurrences: readonly Recurrence[], relation: string): void {
  const { author } = usePreferences.getState();
  const changed = new Map<string, Correction>();
  for (const { sentence, tree, word, head } of recurrences) {
    const id = correctionIdOf(sentence);
    const before =
      changed.get(id) ?? useWork.getState().corrections.get(id) ?? blankCorrection(sentence);
    const standing = coversAll(sentence, before.words) ? before.words : wordsOf(sentence, tree);
    const words = reattached(sentence, standing, { word, head, relation });
    const verdict = before.verdict === 'rejected' ? 'rejected' : 'corrected';
    if (words !== standing) changed.set(id, revised(before, { verdict, words, author }));
  }
  const what = plural(changed.size, 'sentence');
  editRows('corrections', `correct ${what} together`, changed);
  notify('info', `Corrected ${what}. Undo takes that back in one step.`);
}
