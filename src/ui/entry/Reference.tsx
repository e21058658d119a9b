import { Check, ChevronDown, ChevronUp, CopyPlus } from 'lucide-react';
import { useMemo, useRef, useState } from 'react';
import { hasSentence } from '../../frames/weight';
import { senseIn, type ValencyFrame } from '../../lexicon/entries/entry';
import { lexemesOf, namesOfUnits, type Unit } from '../../lexicon/entries/lexeme';
import { printNotation } from '../../lexicon/entries/notation';
import { keyOfSlots } from '../../lexicon/editing/warnings';
import { typicalFirst } from '../../pipeline/attestations';
import { IconButton } from '../components/IconButton';
import { VirtualList } from '../components/VirtualList';
import { focusOn } from '../focus';
import { formatCount } from '../format';
import { currentPath, go, href, hrefWith } from '../location';
import { useCommands } from '../stores/commands';
import { runContextOf } from '../stores/corpus';
import { useEntriesOf } from '../stores/entries';
import { notify } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { useCoverage } from '../verbs/judgements';
import { addFrame, addFrameWithExample, lexemeFor } from './actions';
import { NO_LIST } from './open-frame';
import { useReferenceEntries } from './reference-entries';
import { useSorted } from './sorted';

const ROW_HEIGHT = 42;

const keyOfSense = ({ slots, gloss }: ValencyFrame) => `${keyOfSlots(slots)}\t${gloss}`;

/** The read-only dictionary's frames of this verb, those that explain most of the corpus first. */
export function Reference({ lemma }: { lemma: string }) {
  const name = usePreferences((state) => state.referenceName);
  const entries = useReferenceEntries(lemma);
  const { evidence } = useSorted();
  const coverage = useCoverage(entries, evidence);
  const section = useRef<HTMLElement>(null);
  const [isFolded, setIsFolded] = useState(false);
  const [selectedId, setSelectedId] = useState<string>();
  const lexemes = useMemo(() => lexemesOf(entries ?? []), [entries]);
  const names = namesOfUnits(lexemes);
  const countOf = ({ id }: Unit) => coverage?.byFrame.get(id) ?? 0;
  const units = lexemes.flatMap((each) => each.units).sort((a, b) => countOf(b) - countOf(a));
  const selected = units.find(({ id }) => id === selectedId);
  const adopted = new Set(useEntriesOf(lemma).flatMap(({ frames }) => frames.map(keyOfSense)));

  function select({ id }: Unit) {
    setSelectedId(id);
    if (currentPath() === '/verbs') go(hrefWith({ ...NO_LIST, reference: id }), { replace: true });
  }
  function adopt(unit: Unit) {
    if (adopted.has(keyOfSense(unit.frame))) {
      notify('info', 'The entry has this frame already.');
      return;
    }
    const { entry } = unit.copies.find((copy) => copy.entry.lemma === lemma) ?? unit.copies[0]!;
    const { entries: own, units } = lexemeFor(entry.lemma, entry.reflexive);
    // What the reference limits to some lemmas stays so.
    const lemmas = unit.copies.map((copy) => copy.entry.lemma);
    const lexeme = { entries: own.filter((each) => lemmas.includes(each.lemma)), units };
    const fields = { ...senseIn(unit.frame), status: 'draft' } as const;
    const [example] = typicalFirst(
      (evidence?.attestations ?? []).filter(
        (each, i) =>
          coverage?.frames[i] === unit.id &&
          coverage.fits[i] === 'sure' &&
          !each.passive &&
          hasSentence(each),
      ),
    );
    if (example && evidence)
      addFrameWithExample(lexeme, fields, example, runContextOf(evidence.summary));
    else addFrame(lexeme, fields);
  }
  function enter() {
    setIsFolded(false);
    select(selected ?? units[0]!);
    requestAnimationFrame(() => focusOn(section.current?.querySelector('[role=listbox]') ?? null));
  }
  const hasFocus = () => Boolean(section.current?.querySelector('[role=listbox]:focus'));
  useCommands([
    ...(units.length > 0
      ? [{ label: 'Move into the reference dictionary', keys: 'o', run: enter }]
      : []),
    ...(selected
      ? [
          {
            label: 'On a frame of the reference: adopt it',
            keys: 'Enter',
            hasFocus,
            run: () => adopt(selected),
          },
        ]
      : []),
  ]);

  if (!entries) return null;
  return (
    <section ref={section} className="reference" aria-label="Reference dictionary">
      <header>
        <h3 className="grow clipped" title={name}>
          In {name} {units.length === 0 && <span className="muted">there is no {lemma}.</span>}
        </h3>
        {Boolean(coverage?.unexplained) && (
          <a className="warning" href={href('/verbs', { verb: lemma, reference: '' })}>
            lacks {formatCount(coverage!.unexplained)}
          </a>
        )}
        {units.length > 0 && (
          <>
            <button
              disabled={!selected}
              title="Copy the selected frame into the entry. From the keyboard: o, the arrows, Enter."
              onClick={() => adopt(selected!)}
            >
              <CopyPlus /> Adopt
            </button>
            <IconButton
              icon={isFolded ? ChevronUp : ChevronDown}
              label="Fold the reference away"
              aria-pressed={isFolded}
              onClick={() => setIsFolded(!isFolded)}
            />
          </>
        )}
      </header>
      {units.length > 0 && !isFolded && (
        <div
          className="reference-list"
          style={{ height: ROW_HEIGHT * Math.min(units.length, 5.5) }}
        >
          <VirtualList
            label="Frames of the reference"
            items={units}
            rowHeight={ROW_HEIGHT}
            selected={selected ? units.indexOf(selected) : -1}
            onSelect={select}
          >
            {(unit) => (
              <>
                <span
                  className="grow lines"
                  title={`${printNotation(unit.frame)}\n${unit.frame.gloss}`}
                >
                  <span className="clipped">
                    {printNotation(unit.frame).replaceAll(';obl', '')}
                  </span>
                  <span className="clipped muted">
                    {names.get(unit.id)} <i>{unit.frame.gloss || unit.frame.examples[0]?.text}</i>
                  </span>
                </span>
                {adopted.has(keyOfSense(unit.frame)) && (
                  <Check className="success" role="img" aria-label="in the entry" />
                )}
                {coverage && (
                  <span className="number" title="Sentences of the corpus that it explains">
                    {formatCount(countOf(unit))}×
                  </span>
                )}
              </>
            )}
          </VirtualList>
        </div>
      )}
    </section>
  );
}
