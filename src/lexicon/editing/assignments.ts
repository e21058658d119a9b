import { keyOfFrame } from '../../frames/frame';
import type { Attestation } from '../../frames/observe';
import { hasSentence, weightOf } from '../../frames/weight';
import {
  awaitsAuthor,
  isCorpusError,
  type Entry,
  type Example,
  type Source,
} from '../entries/entry';

export function sourceOf({ file, sentence, word }: Attestation): Source {
  return { file, sentence, word: word + 1 };
}

/** By which version 0.2 knew an occurrence. */
export function keyOfSource({ file, sentence, word }: Source): string {
  return `${file}#${sentence}:${word}`;
}

/** The same in every file that has the sentence. */
export function keyOfOccurrence(attestation: Attestation): string {
  return attestation.anchor ?? keyOfSource(sourceOf(attestation));
}

/** Two people who pick the same occurrence have picked the same example. */
export function corpusExample(text: string, attestation: Attestation): Example {
  return { id: keyOfOccurrence(attestation), text, source: sourceOf(attestation) };
}

/**
 * What an assignment of this is kept under, with how many occurrences each key names. Those that a
 * frame table counts but does not show have one key for each frame.
 */
export function sharesOf(attestation: Attestation): { id: string; count: number }[] {
  const { passive, frame } = attestation;
  const shown = hasSentence(attestation) ? [{ id: keyOfOccurrence(attestation), count: 1 }] : [];
  const unseen = weightOf(attestation) - shown.length;
  if (unseen <= 0) return shown;
  const id = `#${passive ? 'passive' : 'active'}(${keyOfFrame(frame)})`;
  return [...shown, { id, count: unseen }];
}

export function keysToAssign(attestations: readonly Attestation[]): string[] {
  return [...new Set(attestations.flatMap(sharesOf).map(({ id }) => id))];
}

/** Where each occurrence was put by hand, by `keyOfOccurrence`. One whose frame is gone is left out. */
export function assignmentsOf(entries: readonly Entry[]): Map<string, string> {
  const frames = new Set(entries.flatMap((entry) => entry.frames.map(({ id }) => id)));
  const all = entries.flatMap(({ assignments }) => assignments);
  const valid = all.filter(({ to }) => frames.has(to) || isCorpusError(to));
  return new Map(valid.map(({ id, to }) => [id, to]));
}

/** Also the examples of the frames that a person has confirmed, which she has thereby assigned. */
export function decisionsOf(entries: readonly Entry[]): Map<string, string> {
  const ofExamples = confirmedIn(entries).flatMap(({ frames }) =>
    frames.flatMap(({ id, examples }) =>
      examples.flatMap((example) => (example.source ? [[example.id, id] as const] : [])),
    ),
  );
  return new Map([...ofExamples, ...assignmentsOf(entries)]);
}

/** With only the frames that a person stands behind, so that Ramec never learns from its own drafts. */
export function confirmedIn(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ ...entry, frames: entry.frames.filter((frame) => !awaitsAuthor(frame)) }))
    .filter(({ frames }) => frames.length > 0);
}
