import { groupBy, sum } from '../common/collections';
import { includesFrame, type Frame } from '../frames/frame';
import type { Attestation } from '../frames/observe';
import { hasSentence, totalOf } from '../frames/weight';
import { judgeClauses, METHODS, type Method } from './arguments';
import type { FormTable } from './association';
import {
  corpusExample,
  keyOfEntry,
  keyOfSource,
  newEntry,
  newFrame,
  stableId,
  type Entry,
  type Source,
  type ValencySlot,
} from './entry';
import { coreOf, fold, join, type Sense, type Use } from './fold';
import { completeFrame, formsOf } from './from-observed';
import type { Knowledge } from './functor-counts';
import { isActant, SPATIAL } from './functors';
import { printSlots } from './notation';
import { rankSlots } from './suggest';
import { activeClause, isClitic } from './voice';

interface DraftOptions {
  readonly method?: Method;
  readonly knowledge?: Knowledge;
}

interface Draft {
  /** Their examples have a source but no text; see `withExampleTexts`. */
  readonly entries: Entry[];
  /** The occurrences that were picked as examples. */
  readonly examples: Attestation[];
}

const EXAMPLES_PER_FRAME = 2;
const IDEAL_LENGTH = 8;
/** A member that is spoken in fewer of its frame's occurrences than this is taken for optional. */
const OBLIGATORY_SHARE = 0.5;

export function sourceOf({ file, sentence, word }: Attestation): Source {
  return { file, sentence, word: word + 1 };
}

/** From all the occurrences of one lemma, passive ones too: an entry for it and each reflexive. */
export function draftVerb(
  attestations: readonly Attestation[],
  table: FormTable,
  { method = METHODS.combined, knowledge = {} }: DraftOptions = {},
): Draft {
  const all = attestations.map((attestation) => ({
    attestation,
    clause: activeClause(attestation),
    weight: attestation.weight,
  }));
  const draft: Draft = { entries: [], examples: [] };
  for (const [clitic, group] of groupBy(all, ({ clause }) => clause.reflexive)) {
    const clauses = group.map(({ clause }) => clause);
    const judged = judgeClauses(clauses, table, method).filter(({ isArgument }) => isArgument);
    const evidence = new Map(judged.map((each) => [each.slot, each]));
    const uses = group.map((use) => ({ ...use, core: coreOf(use.clause, evidence) }));
    const allows = (slot: string, functor: string) => {
      if (slot === '#1') return isActant(functor);
      const isSure = method.name === 'combined' && evidence.get(slot)!.logOdds > 0;
      return isActant(functor) || (!isSure && SPATIAL.includes(functor));
    };
    const senses = fold(uses).map(({ core, uses }): Sense => {
      return { uses, slots: slotsOf(core, uses, knowledge, allows) };
    });

    const entry = newEntry(clauses[0]!.verb, { id: '', reflexive: isClitic(clitic) ? clitic : '' });
    const key = keyOfEntry(entry);
    const frames = join(senses).map(({ slots, uses }) => {
      const picked = pickExamples(uses);
      draft.examples.push(...picked);
      const examples = picked.map((each) => corpusExample('', sourceOf(each)));
      return newFrame({
        id: stableId('f', key, printSlots(slots)),
        slots,
        examples,
        status: 'draft',
      });
    });
    draft.entries.push({ ...entry, id: stableId('e', key), frames });
  }
  draft.entries.sort((a, b) => (a.reflexive < b.reflexive ? -1 : 1));
  return draft;
}

/** The drafted entries, given the sentence of each of `draft.examples`, in the same order. */
export function withExampleTexts({ entries, examples }: Draft, texts: readonly string[]): Entry[] {
  const byId = new Map(examples.map((each, i) => [keyOfSource(sourceOf(each)), texts[i] ?? '']));
  return entries.map((entry) => ({
    ...entry,
    frames: entry.frames.map((frame) => ({
      ...frame,
      examples: frame.examples
        .map((example) => ({ ...example, text: byId.get(example.id) ?? '' }))
        .filter(({ text }, i, all) => text && all.findIndex((each) => each.text === text) === i),
    })),
  }));
}

function slotsOf(
  core: Frame,
  uses: readonly Use[],
  knowledge: Knowledge,
  allows: (slot: string, functor: string) => boolean,
): ValencySlot[] {
  const complete = uses.filter((use) => use.core.length === core.length);
  const hasSubject = complete.some(({ clause }) =>
    clause.members.some(({ slot }) => slot === '#1'),
  );
  const observed = hasSubject ? ['#1', ...core] : core;
  const clauses = complete.map(({ clause }) => clause);
  const ranked = rankSlots(observed, clauses, knowledge, allows);
  const slots = observed.flatMap((slot, i): ValencySlot | [] => {
    const functor = ranked[i]![0]?.functor;
    if (!functor) return [];
    const spoken = totalOf(uses.filter((use) => use.core.includes(slot))) / totalOf(uses);
    const isDue = spoken >= OBLIGATORY_SHARE || ['#1', '#4'].includes(slot) || functor === 'ACT';
    const type = isDue ? 'obl' : isActant(functor) ? 'opt' : 'typ';
    return { functor, type, forms: formsOf(slot, functor) };
  });
  return completeFrame(
    slots.filter((slot, i) => slots.findIndex((s) => s.functor === slot.functor) === i),
  );
}

/** Short active sentences that show every argument and little else, in different forms if possible. */
function pickExamples(uses: readonly Use[]): Attestation[] {
  const cost = ({ attestation, clause, core }: Use) =>
    sum([
      Math.abs(attestation.length - IDEAL_LENGTH),
      attestation.passive || attestation.complements.some((c) => c.relation === 'expl:pass')
        ? 30
        : 0,
      2 * clause.members.length,
      -12 * core.length,
      clause.members.some(({ slot }) => slot === '#1') ? -4 : 0,
    ]);
  const ranked = uses
    .filter(({ attestation }) => hasSentence(attestation))
    .map((use) => ({ use, cost: cost(use) }))
    .sort((a, b) => a.cost - b.cost);
  const best = ranked[0]?.use;
  if (!best) return [];
  const other = ranked.find(({ use }) => !includesFrame(best.core, use.core))?.use;
  const picked = [
    best,
    other ?? best,
    ...ranked.slice(1, EXAMPLES_PER_FRAME).map(({ use }) => use),
  ];
  const distinct = new Map(picked.map(({ attestation: a }) => [keyOfSource(sourceOf(a)), a]));
  return [...distinct.values()].slice(0, EXAMPLES_PER_FRAME);
}
