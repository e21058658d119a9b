import { BookmarkCheck, BookmarkPlus } from 'lucide-react';
import type { Attestation } from '../../frames/observe';
import { namesOfUnits } from '../../lexicon/entries/lexeme';
import { setExample } from '../../lexicon/editing/unit-operations';
import type { SentenceView } from '../../workers/jobs/view-sentences';
import { IconButton } from '../components/IconButton';
import { useCommands } from '../stores/commands';
import { useLexemesOf } from '../stores/entries';
import { exampleOf, saveLexeme } from './actions';
import { useOpenFrame } from './open-frame';

interface Props {
  readonly attestation: Attestation;
  readonly view: SentenceView;
  /** Given for the one sentence that keys may act on. */
  readonly hasFocus: (() => boolean) | undefined;
}

/** Adds a sentence to the examples of the open frame, for its own lemma, or takes it out again. */
export function ExampleToggle({ attestation, view, hasFocus }: Props) {
  const openId = useOpenFrame(({ id }) => id) ?? '';
  const lexeme = useLexemesOf(attestation.verb).find(({ units }) =>
    units.some(({ id }) => id === openId),
  );
  const unit = lexeme?.units.find(({ id }) => id === openId);
  const isOwn = unit?.copies.some(({ entry }) => entry.lemma === attestation.verb);
  const example = exampleOf(attestation, view);
  const isUsed = unit?.frame.examples.some(({ id }) => id === example.id);
  function toggle() {
    const entries = setExample(
      lexeme!,
      openId,
      example,
      ({ lemma }) => !isUsed && lemma === attestation.verb,
    );
    saveLexeme(entries, 'change the examples');
  }
  const label = 'On a sentence: make it an example of the open frame';
  useCommands(isOwn && hasFocus ? [{ label, keys: 'b', hasFocus, run: toggle }] : []);
  if (!lexeme || !isOwn) return null;
  return (
    <IconButton
      icon={isUsed ? BookmarkCheck : BookmarkPlus}
      label={`Example of ${namesOfUnits([lexeme]).get(openId)!}`}
      aria-pressed={isUsed}
      onClick={toggle}
    />
  );
}
