import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { includesFrame } from '../../frames/frame';
import { isBeyond } from '../../frames/hierarchy';
import { totalOf } from '../../frames/weight';
import { namesOfUnits } from '../../lexicon/entries/lexeme';
import { COUNT, type Reason } from '../../lexicon/model/suggesting/reason';
import { frameSeen } from '../../statistics/selection';
import { shortestFirst, typicalFirst } from '../../pipeline/attestations';
import { IconButton } from '../components/IconButton';
import { Pane } from '../components/Pane';
import { SlotChips } from '../components/SlotChips';
import { Switch } from '../components/Switch';
import { formatCount } from '../format';
import { GatherLink } from '../gather/GatherLink';
import { GLOSSARY } from '../glossary';
import { go, hrefWith, useQuery } from '../location';
import { useHitChoice } from '../search/hit-choice';
import { useLexemesOf } from '../stores/entries';
import { occurrencesAt } from './evidence';
import type { HierarchyView } from './hierarchy-view';
import { Occurrences } from './Occurrences';
import {
  FoundSentences,
  MovedSentences,
  ReferenceSentences,
  SentencesWithFit,
} from './SentencesPane';
import { Suggestions } from './Suggestions';

export function ExamplesPane(props: HierarchyView) {
  const { slot, view, fit, reference } = useQuery();
  const { verb, voice, selected, evidence } = props;
  const hits = useHitChoice();
  if (hits) return <FoundSentences evidence={evidence} choice={hits} />;
  if (reference !== undefined) return <ReferenceSentences evidence={evidence} id={reference} />;
  if (fit === 'moved') return <MovedSentences evidence={evidence} />;
  if (fit === 'doubtful' || fit === 'unexplained')
    return <SentencesWithFit evidence={evidence} fit={fit} />;
  if (view === 'slots' && slot !== undefined) return <OfSlot {...props} slot={slot} />;
  return <OfFrame key={`${verb} ${voice} ${selected.key}`} {...props} />;
}

function OfSlot({ slot, slots, evidence }: HierarchyView & { slot: string }) {
  const shown = useMemo(
    () => typicalFirst(occurrencesAt(evidence, slots?.get(slot)?.examples ?? [])),
    [evidence, slots, slot],
  );
  return (
    <Pane title="Examples" tools={<SlotChips frame={[slot]} />}>
      <Occurrences key={slot} shown={shown} evidence={evidence} />
    </Pane>
  );
}

function OfFrame(view: HierarchyView) {
  const { verb, direction, selected, voice, evidence, coverage, attestations, ignored } = view;
  const isTop = !selected.key || selected.own === 0;
  const { show = isTop ? 'all' : 'own', explore } = useQuery();
  const [own, all] = useMemo(() => {
    const seen = frameSeen(ignored);
    const { frame } = selected;
    const exact = shortestFirst(
      attestations.filter(
        (each) => seen(each).length === frame.length && includesFrame(seen(each), frame),
      ),
    );
    const beyond = attestations.filter((each) => isBeyond(seen(each), frame, direction));
    return [exact, [...exact, ...typicalFirst(beyond)]];
  }, [attestations, ignored, selected, direction]);
  const names = namesOfUnits(useLexemesOf(verb));
  const covered = coverage?.observed.get(selected.key);
  const [reason, setReason] = useState<Reason>();
  const counted = useMemo(
    () => reason?.examples && shortestFirst(occurrencesAt(evidence, reason.examples)),
    [evidence, reason],
  );

  return (
    <Pane
      title="Examples"
      tools={
        <>
          <Switch
            label="Which examples"
            value={show}
            options={[
              ['own', `Own ${formatCount(totalOf(own))}`, GLOSSARY.own],
              ['all', `With ${direction} ${formatCount(totalOf(all))}`, GLOSSARY[direction]],
            ]}
            onChange={(chosen) => {
              setReason(undefined);
              go(hrefWith({ show: chosen }), { replace: true });
            }}
          />
          {explore === undefined && <GatherLink verb={verb} />}
        </>
      }
    >
      {voice === 'active' && own.length > 0 && explore === undefined && ignored.length === 0 && (
        <Suggestions
          frame={selected.frame}
          own={own}
          evidence={evidence}
          explainedBy={names.get(covered?.explainedBy ?? '')}
          isSure={covered !== undefined && covered.sure > covered.doubtful}
          slots={view.slots}
          onOpen={setReason}
        />
      )}
      {reason && (
        <p className="toolbar opened-reason">
          <span className="grow">{reason.text.replace(COUNT, formatCount(reason.count ?? 0))}</span>
          <IconButton
            icon={X}
            label="Back to all the examples"
            onClick={() => setReason(undefined)}
          />
        </p>
      )}
      <Occurrences
        key={`${show} ${reason?.text ?? ''}`}
        hasKeys={false}
        shown={counted ?? (show === 'own' ? own : all)}
        evidence={evidence}
      />
    </Pane>
  );
}
