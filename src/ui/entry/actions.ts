import { useShallow } from 'zustand/react/shallow';
import { create } from 'zustand';
import { textOf } from '../../corpus/tokens';
import type { Frame } from '../../frames/frame';
import type { Attestation } from '../../frames/observe';
import {
  corpusExample,
  headwordOf,
  newEntry,
  newFrame,
  type Entry,
  type Example,
  type ValencyFrame,
} from '../../lexicon/entry';
import { fromObserved } from '../../lexicon/from-observed';
import { compareEntries } from '../../lexicon/order';
import type { PlacedAttestation } from '../../storage/attestations';
import type { RunContext, SentenceView } from '../../workers/jobs/view-sentences';
import { viewPool } from '../../workers/pool';
import { notify } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { editRows, useWork } from '../stores/work';

/** The frame that is open in the editor, and that examples are added to. */
export const useOpenFrame = create<{ id: string | undefined }>(() => ({ id: undefined }));

export const openFrame = (id: string | undefined): void => useOpenFrame.setState({ id });

function entriesOf(entries: ReadonlyMap<string, Entry>, lemma: string): Entry[] {
  return [...entries.values()].filter((entry) => entry.lemma === lemma).sort(compareEntries);
}

/** *dát*, *dát se* and *dát si* are all entries of *dát*. */
export function useEntriesOf(lemma: string): Entry[] {
  return useWork(useShallow(({ entries }) => entriesOf(entries, lemma)));
}

export function saveEntry(entry: Entry, what: string, isTyping = false): void {
  editRows('entries', `${what} in ${headwordOf(entry)}`, [[entry.id, entry]], { isTyping });
}

export function deleteEntry(entry: Entry): void {
  editRows('entries', `delete ${headwordOf(entry)}`, [[entry.id, undefined]]);
}

export function saveFrame(entry: Entry, frame: ValencyFrame, what: string, isTyping = false): void {
  const frames = entry.frames.map((each) => (each.id === frame.id ? frame : each));
  saveEntry({ ...entry, frames }, what, isTyping);
}

export function addFrame(entry: Entry, fields: Partial<ValencyFrame>): void {
  const frame = newFrame({ author: usePreferences.getState().author, ...fields });
  saveEntry({ ...entry, frames: [...entry.frames, frame] }, 'add a frame');
  openFrame(frame.id);
}

export function exampleOf({ file, sentence, word }: Attestation, view: SentenceView): Example {
  return corpusExample(textOf(view.sentence), { file, sentence, word: word + 1 });
}

export function addObservedFrame(
  lemma: string,
  observed: Frame,
  attestations: readonly PlacedAttestation[],
  run: RunContext,
): void {
  const chosen = attestations.slice(0, 1);
  viewPool.run('viewSentences', [chosen, run]).then(
    (views) => {
      const { reflexive, slots } = fromObserved(observed);
      const existing = entriesOf(useWork.getState().entries, lemma);
      const entry =
        existing.find((e) => e.reflexive === reflexive) ?? newEntry(lemma, { reflexive });
      addFrame(entry, { slots, examples: views.map((view, i) => exampleOf(chosen[i]!, view)) });
    },
    (error: unknown) => notify('error', (error as Error).message),
  );
}
