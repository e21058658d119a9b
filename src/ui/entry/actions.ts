import { textOf } from '../../corpus/tokens';
import type { Attestation } from '../../frames/observe';
import { corpusExample } from '../../lexicon/editing/assignments';
import { asStored } from '../../lexicon/entries/distinct-ids';
import {
  headwordOf,
  keyOfEntry,
  newEntry,
  newFrame,
  newId,
  type Entry,
  type Example,
  type ValencyFrame,
} from '../../lexicon/entries/entry';
import { lexemeOf, lexemesOf, type Lexeme } from '../../lexicon/entries/lexeme';
import { addUnit } from '../../lexicon/editing/unit-operations';
import { keyOfSlots } from '../../lexicon/editing/warnings';
import type { PlacedAttestation } from '../../pipeline/attestations';
import type { RunContext, SentenceView } from '../../workers/jobs/view-sentences';
import { modelPool, viewPool } from '../../workers/pools';
import { entriesOf } from '../stores/entries';
import { notify, notifyFailure } from '../stores/notices';
import { usePreferences } from '../stores/preferences';
import { editRows, saveWork, useWork } from '../stores/work';
import { openFrame, showFrame } from './open-frame';

export const author = (): string => usePreferences.getState().author;

export function saveEntries(entries: readonly Entry[], label: string, isTyping = false): void {
  const versions = entries.map((entry) => [entry.id, asStored(entry)] as const);
  editRows('entries', label, versions, { isTyping });
}

/** The entries of one lexeme, after an edit that `what` names. */
export function saveLexeme(entries: readonly Entry[], what: string, isTyping = false): void {
  saveEntries(entries, `${what} in ${headwordOf(entries[0]!)}`, isTyping);
}

export function deleteLexeme({ entries }: Lexeme): void {
  const versions = entries.map(({ id }) => [id, undefined] as const);
  editRows('entries', `delete ${entries.map(headwordOf).join(', ')}`, versions);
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

export function ownFrame(fields: Partial<ValencyFrame>): ValencyFrame {
  const slots = [{ functor: 'ACT', type: 'obl', forms: ['1'] }] as const;
  return newFrame({ author: author(), slots, ...fields });
}

/** An example from the corpus goes only to `lemma`. */
export function addFrame(lexeme: Lexeme, fields: Partial<ValencyFrame> = {}, lemma?: string): void {
  const frame = ownFrame(fields);
  saveLexeme(addUnit(lexeme, frame, lemma), 'add a frame');
  openFrame(frame.id, !frame.gloss);
}

/** That of the lemma's entry with this reflexive, or of a new entry. */
export function lexemeFor(lemma: string, reflexive: Entry['reflexive']): Lexeme {
  const isIt = (entry: Entry) => entry.lemma === lemma && entry.reflexive === reflexive;
  const known = lexemesOf(entriesOf(lemma)).find(({ entries }) => entries.some(isIt));
  return known ?? lexemeOf([newEntry(lemma, { reflexive })]);
}

export function exampleOf(attestation: Attestation, view: SentenceView): Example {
  return corpusExample(textOf(view.sentence), attestation);
}

export async function loadExample(
  attestation: PlacedAttestation,
  run: RunContext,
): Promise<Example> {
  const [view] = await viewPool.run('viewSentences', [[attestation], run]);
  return exampleOf(attestation, view!);
}

/** After a wait, in which it may have been edited. */
function asItIsNow({ entries }: Lexeme): Lexeme {
  return lexemeOf(entries.map((entry) => useWork.getState().entries.get(entry.id) ?? entry));
}

export function addFrameWithExample(
  lexeme: Lexeme,
  fields: Partial<ValencyFrame>,
  sentence: PlacedAttestation,
  run: RunContext,
): void {
  const { verb } = sentence;
  loadExample(sentence, run).then(
    (example) => addFrame(asItIsNow(lexeme), { ...fields, examples: [example] }, verb),
    (error: unknown) => notifyFailure(verb, error),
  );
}

/** Adds the drafted frames that the entries do not have yet, and touches nothing else. */
export async function draftEntries(lemma: string): Promise<void> {
  // The worker learns from what is stored.
  await saveWork();
  const { method } = usePreferences.getState();
  const drafts = await modelPool.run('draftVerbs', [[lemma], method, entriesOf(lemma)]);
  const added: ValencyFrame[] = [];
  const entries = drafts.map((draft) => {
    const entry = entriesOf(draft.lemma).find(
      (each) => each.id === draft.id && keyOfEntry(each) === keyOfEntry(draft),
    );
    const known = new Set(entry?.frames.flatMap(({ id, slots }) => [id, keyOfSlots(slots)]));
    const fresh = draft.frames.filter(
      ({ id, slots }) => !known.has(id) && !known.has(keyOfSlots(slots)),
    );
    added.push(...fresh);
    if (entry) return { ...entry, frames: [...entry.frames, ...fresh] };
    // An entry whose headword was corrected still has the id that its old headword is drafted with.
    return useWork.getState().entries.has(draft.id) ? { ...draft, id: newId('e') } : draft;
  });
  saveEntries(entries, `draft ${lemma}`);
  if (added.length > 0) showFrame(added[0]!.id);
  else notify('info', 'The draft has no frame that the entry lacks.');
}
