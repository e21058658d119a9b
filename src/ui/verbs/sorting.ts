import { create } from 'zustand';
import { hasSentence } from '../../frames/weight';
import { CORPUS_ERRORS, type Entry, type ValencyFrame } from '../../lexicon/entries/entry';
import { PHRASAL } from '../../lexicon/entries/functors';
import { lexemesOf, namesOfUnits, type Lexeme } from '../../lexicon/entries/lexeme';
import { printSlots } from '../../lexicon/entries/notation';
import { assigned, assignedElsewhere, ruled, type Places } from '../../lexicon/editing/sorting';
import { addUnit } from '../../lexicon/editing/unit-operations';
import { readForm } from '../../lexicon/entries/written-form';
import type { PlacedAttestation } from '../../pipeline/attestations';
import type { RunContext } from '../../workers/jobs/view-sentences';
import { modelPool } from '../../workers/pools';
import { lexemeFor, loadExample, ownFrame, saveEntries } from '../entry/actions';
import { openForGloss } from '../entry/open-frame';
import { plural } from '../format';
import { entriesOf } from '../stores/entries';
import { notifyFailure } from '../stores/notices';
import type { Evidence } from './evidence';

/** A unit of the entry, or an error of the corpus, as somewhere to put sentences. */
export interface Target {
  readonly id: string;
  /** `dát se 2`, `parsing error`. */
  readonly name: string;
  /** Its gloss, or failing that its slots. */
  readonly detail?: string;
  readonly clitic?: string;
}

export const ERRORS: readonly Target[] = CORPUS_ERRORS.map((id) => ({
  id,
  name: id.replace('-', ' '),
}));

/** The words of an idiom or a light verb, or else the slots without the usual actor. */
function outlineOf({ slots }: ValencyFrame): string {
  const words = slots
    .filter(({ functor }) => PHRASAL.includes(functor))
    .flatMap(({ forms }) => forms.flatMap((form) => readForm(form, true).words));
  return words.join(', ') || printSlots(slots).replace(/ACT\(1;obl\) |;obl/g, '');
}

/** In the order of the entry pane, which gives them their digits. */
export function targetsIn(lexemes: readonly Lexeme[]): Target[] {
  const names = namesOfUnits(lexemes);
  return lexemes.flatMap(({ units }) =>
    units.map(({ id, frame, copies }) => ({
      id,
      name: names.get(id)!,
      detail: frame.gloss || outlineOf(frame),
      clitic: copies[0]!.entry.reflexive,
    })),
  );
}

/** What the user last did to a verb's sentences, and how they all stood before it. */
interface LastMove {
  readonly evidence: Evidence;
  readonly text: string;
  readonly before: Places;
  /** The `decisionsIn` the entries before it, which an undo brings back. */
  readonly undone: string;
  readonly own: ReadonlySet<PlacedAttestation>;
}

export function decisionsIn(entries: readonly Entry[]): string {
  return entries
    .flatMap(({ assignments, frames }) => [
      ...assignments.map(({ id, to }) => `${id} ${to}`),
      ...frames.flatMap(({ id, rules = [] }) => rules.map((rule) => `${rule} ${id}`)),
    ])
    .sort()
    .join('\n');
}

export const useLastMove = create<{ move?: LastMove }>(() => ({}));

/** Those that have since changed their place by what the model learned. */
export function followersOf({ evidence, before, own }: LastMove, now: Places): PlacedAttestation[] {
  return evidence.attestations.filter((each, i) => before[i] !== now[i] && !own.has(each));
}

/** Sentences to be put somewhere together. */
export interface Batch {
  readonly sentences: readonly PlacedAttestation[];
  /** They are then put there by these rules, and not one by one. */
  readonly rules?: readonly string[];
  /** Whether to take along what a frame table counts but does not show. */
  readonly withUnseen?: boolean;
}

export class Sorter {
  constructor(
    private readonly evidence: Evidence,
    private readonly places: Places | undefined,
    private readonly run: RunContext,
  ) {}

  /** With no target, they are left to matching. */
  move(batch: Batch, to: Target | undefined, entries = entriesOf(this.evidence.verb)): void {
    const { evidence, places = [] } = this;
    const { sentences, rules, withUnseen } = batch;
    const kept = rules && to ? assignedElsewhere(entries, sentences, to.id).length : 0;
    const count = plural(sentences.length - kept, 'sentence');
    const sorted =
      rules && to
        ? ruled(entries, rules, sentences, to.id)
        : assigned(entries, sentences, to?.id, withUnseen);
    saveEntries(sorted, `assign ${count} of ${evidence.verb}`);
    const where = to
      ? `${count} put under ${to.name}${rules ? ', by a rule' : ''}.`
      : `${count} left to matching.`;
    const text = kept > 0 ? `${where} ${kept} that you assigned by hand stayed.` : where;
    useLastMove.setState({
      move: {
        evidence,
        text,
        before: places,
        undone: decisionsIn(entries),
        own: new Set(sentences),
      },
    });
  }

  /** One step of undo makes the frame, gives it an example, and puts the sentences under it. */
  startFrame(batch: Batch, parent: ValencyFrame | undefined): void {
    const { evidence } = this;
    const start = async () => {
      const first =
        batch.sentences.find((each) => hasSentence(each) && !each.passive) ?? batch.sentences[0]!;
      const chosen = new Set(batch.sentences);
      const indexes = evidence.attestations.flatMap((each, i) => (chosen.has(each) ? i : []));
      const [{ reflexive, slots }, example] = await Promise.all([
        modelPool.run('suggestSense', [evidence.lemmas, indexes, parent]),
        loadExample(first, this.run),
      ]);
      const idiom = slots.some(({ functor }) => functor === 'DPHR');
      const isFree = assignedElsewhere(entriesOf(evidence.verb), [first], '').length === 0;
      const examples = isFree || !batch.rules ? [example] : [];
      const frame = ownFrame({ slots, idiom, examples });
      const added = addUnit(lexemeFor(first.verb, reflexive), frame, first.verb);
      const others = entriesOf(evidence.verb).filter(({ id }) =>
        added.every((each) => each.id !== id),
      );
      const name = namesOfUnits(lexemesOf(added)).get(frame.id)!;
      this.move(batch, { id: frame.id, name }, [...others, ...added]);
      openForGloss(frame.id);
    };
    start().catch((error: unknown) => notifyFailure(evidence.verb, error));
  }
}
