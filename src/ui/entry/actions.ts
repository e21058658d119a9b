import { create } from 'zustand';
import { textOf } from '../../corpus/tokens';
import type { Attestation } from '../../frames/observe';
import { sourceOf } from '../../lexicon/assignments';
import {
  corpusExample,
  headwordOf,
  newEntry,
  newFrame,
  type Entry,
  type Example,
  type ValencyFrame,
} from '../../lexicon/entry';
import { assign } from '../../lexicon/operations';
import { keyOfSlots } from '../../lexicon/warnings';
import type { PlacedAttestation } from '../../storage/attestations';
import type { RunContext, SentenceView } from '../../workers/jobs/view-sentences';
import { modelPool, viewPool } from '../../workers/pool';
import { plural } from '../format';
import { entriesOf } from '../stores/entries';
import { notify, notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { editRows, saveWork } from '../stores/work';

/** The frame that is open in the editor, and that examples are added to. */
export const useOpenFrame = create<{ id?: string; isNew?: boolean }>(() => ({}));

export function openFrame(id: string | undefined, isNew = false): void {
  useOpenFrame.setState({ id, isNew });
}

const author = () => usePreferences.getState().author;

/** By each frame's id, what people call it: `dát se 2`. */
export function frameNames(entries: readonly Entry[]): Map<string, string> {
  return new Map(
    entries.flatMap((entry) => {
      const headword = headwordOf(entry) + (entry.homograph ? `-${entry.homograph}` : '');
      return entry.frames.map(({ id }, i) => [id, `${headword} ${i + 1}`]);
    }),
  );
}

export function saveEntry(entry: Entry, what: string, isTyping = false): void {
  editRows('entries', `${what} in ${headwordOf(entry)}`, [[entry.id, entry]], { isTyping });
}

export function saveEntries(entries: readonly Entry[], label: string): void {
  editRows(
    'entries',
    label,
    entries.map((entry) => [entry.id, entry] as const),
  );
}

export function deleteEntry(entry: Entry): void {
  editRows('entries', `delete ${headwordOf(entry)}`, [[entry.id, undefined]]);
}

export function saveFrame(entry: Entry, frame: ValencyFrame, what: string, isTyping = false): void {
  const frames = entry.frames.map((each) => (each.id === frame.id ? frame : each));
  saveEntry({ ...entry, frames }, what, isTyping);
}

/** Whoever confirms or accepts a draft becomes its author, but not one who only returns it. */
export function withStatus(frame: ValencyFrame, status: ValencyFrame['status']): ValencyFrame {
  const isUnclaimed = frame.status === 'draft' || (frame.status === 'returned' && !frame.author);
  return {
    ...frame,
    status,
    author: isUnclaimed && status !== 'returned' ? author() : frame.author,
  };
}

export function addFrame(entry: Entry, fields: Partial<ValencyFrame> = {}): void {
  const slots = [{ functor: 'ACT', type: 'obl', forms: ['1'] }] as const;
  const frame = newFrame({ author: author(), slots, ...fields });
  saveEntry({ ...entry, frames: [...entry.frames, frame] }, 'add a frame');
  openFrame(frame.id, true);
}

/** The lemma's entry with this reflexive, or a new one. */
export function entryFor(lemma: string, reflexive: Entry['reflexive']): Entry {
  return entriesOf(lemma).find((e) => e.reflexive === reflexive) ?? newEntry(lemma, { reflexive });
}

export function exampleOf(attestation: Attestation, view: SentenceView): Example {
  return corpusExample(textOf(view.sentence), sourceOf(attestation));
}

export function addFrameWithExample(
  lemma: string,
  reflexive: Entry['reflexive'],
  fields: Partial<ValencyFrame>,
  example: PlacedAttestation,
  run: RunContext,
): void {
  viewPool.run('viewSentences', [[example], run]).then(
    ([view]) => {
      addFrame(entryFor(lemma, reflexive), { ...fields, examples: [exampleOf(example, view!)] });
    },
    (error: unknown) => notifyFailure(lemma, error),
  );
}

/** An assignment is kept in the entry that has its frame; an error, in the first entry. */
export function assignOccurrences(
  lemma: string,
  keys: readonly string[],
  count: number,
  to?: string,
): void {
  const existing = entriesOf(lemma);
  const entries = existing.length > 0 || !to ? existing : [newEntry(lemma)];
  const owner = entries.find(({ frames }) => frames.some(({ id }) => id === to)) ?? entries[0];
  const assigned = entries.map((entry) => assign(entry, keys, entry === owner ? to : undefined));
  saveEntries(assigned, `assign ${plural(count, 'occurrence')} of ${lemma}`);
}

/** Adds the drafted frames that the entries do not have yet, and touches nothing else. */
export async function draftEntries(lemma: string): Promise<void> {
  // The worker learns from what is stored.
  await saveWork();
  const { method } = usePreferences.getState();
  const drafts = await modelPool.run('draftVerbs', [[lemma], method, entriesOf(lemma)]);
  const added: ValencyFrame[] = [];
  const entries = drafts.map((draft) => {
    const entry = entriesOf(lemma).find(
      (e) => e.reflexive === draft.reflexive || e.id === draft.id,
    );
    const known = new Set(entry?.frames.flatMap(({ id, slots }) => [id, keyOfSlots(slots)]));
    const fresh = draft.frames.filter(
      ({ id, slots }) => !known.has(id) && !known.has(keyOfSlots(slots)),
    );
    added.push(...fresh);
    return entry ? { ...entry, frames: [...entry.frames, ...fresh] } : draft;
  });
  saveEntries(entries, `draft ${lemma}`);
  if (added.length > 0) openFrame(added[0]!.id);
  else notify('info', 'The draft has no frame that the entry lacks.');
}
