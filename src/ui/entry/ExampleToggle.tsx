import { BookmarkCheck, BookmarkPlus } from 'lucide-react';
import type { Attestation } from '../../frames/observe';
import { headwordOf } from '../../lexicon/entry';
import { revised } from '../../lexicon/operations';
import type { SentenceView } from '../../workers/jobs/view-sentences';
import { IconButton } from '../components/IconButton';
import { useEntriesOf } from '../stores/entries';
import { exampleOf, saveFrame, useOpenFrame } from './actions';

/** Adds a sentence to the examples of the open frame, or takes it out again. */
export function ExampleToggle({
  attestation,
  view,
}: {
  attestation: Attestation;
  view: SentenceView;
}) {
  const openId = useOpenFrame(({ id }) => id);
  const entry = useEntriesOf(attestation.verb).find((e) =>
    e.frames.some(({ id }) => id === openId),
  );
  if (!entry) return null;
  const number = entry.frames.findIndex(({ id }) => id === openId);
  const frame = entry.frames[number]!;
  const example = exampleOf(attestation, view);
  const others = frame.examples.filter(({ id }) => id !== example.id);
  const isUsed = others.length < frame.examples.length;
  const examples = isUsed ? others : [...others, example];
  return (
    <IconButton
      icon={isUsed ? BookmarkCheck : BookmarkPlus}
      label={`Example of ${headwordOf(entry)} ${number + 1}`}
      aria-pressed={isUsed}
      onClick={() => saveFrame(entry, revised(frame, { examples }), 'change the examples')}
    />
  );
}
