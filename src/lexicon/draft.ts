import { frameOf, includesFrame, keyOfFrame, type Frame } from '../frames/frame';
import type { Attestation } from '../frames/observe';
import { judgeClauses, METHODS, type Method, type SlotEvidence } from './arguments';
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
import { completeFrame, formsOf } from './from-observed';
import type { Knowledge } from './functor-counts';
import { isActant, SPATIAL } from './functors';
import { groupBy } from './group';
import { printSlots } from './notation';
import { sum } from './priors';
import { rankSlots } from './suggest';
import { activeClause, isClitic } from './voice';
import type { Clause } from './weigh';

export interface DraftOptions {
  readonly method?: Method;
  readonly knowledge?: Knowledge;
}

export interface Draft {
  /** Their examples have a source but no text; see `withExampleTexts`. */
  readonly entries: Entry[];
  /** The occurrences that were picked as examples. */
  readonly examples: Attestation[];
}

interface Use {
  readonly attestation: Attestation;
  readonly clause: Clause;
  /** Its arguments other than the subject. */
  readonly core: Frame;
}

interface Sense {
  slots: ValencySlot[];
  uses: Use[];
}

const EXAMPLES_PER_FRAME = 2;
const IDEAL_LENGTH = 8;
/** A member that is spoken in fewer of its frame's occurrences than this is taken for optional. */
const OBLIGATORY_SHARE = 0.5;
const CLAUSAL = /^(že|zda|zdali|jestli|aby|ať|jak|cont|inf)$/;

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

function coreOf({ members }: Clause, evidence: ReadonlyMap<string, SlotEvidence>): Frame {
  const kept = members.filter(
    ({ slot, relation }) => evidence.has(slot) && slot !== '#1' && !relation.startsWith('nsubj'),
  );
  return frameOf([...new Set(kept.map(({ slot }) => slot))]);
}

/** A frame with members omitted goes to the commonest of the full frames that include it. */
function fold(uses: readonly Use[]): { core: Frame; uses: Use[] }[] {
  const groups = [...groupBy(uses, ({ core }) => keyOfFrame(core)).values()].sort(
    (a, b) => b.length - a.length,
  );
  const cores = groups.map((group) => group[0]!.core);
  const full = cores.filter((core) => !cores.some((c) => c !== core && includesFrame(c, core)));
  const homes = groupBy(groups, (group) => full.find((c) => includesFrame(c, group[0]!.core))!);
  return [...homes].map(([core, folded]) => ({ core, uses: folded.flat() }));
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
    const spoken = uses.filter((use) => use.core.includes(slot)).length / uses.length;
    const isDue = spoken >= OBLIGATORY_SHARE || ['#1', '#4'].includes(slot) || functor === 'ACT';
    const type = isDue ? 'obl' : isActant(functor) ? 'opt' : 'typ';
    return { functor, type, forms: formsOf(slot, functor) };
  });
  return completeFrame(
    slots.filter((slot, i) => slots.findIndex((s) => s.functor === slot.functor) === i),
  );
}

/** Frames that differ only in how a member is put become one, with the forms side by side. */
function join(senses: readonly Sense[]): Sense[] {
  const isObject = ({ forms }: ValencySlot) => forms.some((f) => f === '4' || CLAUSAL.test(f));
  const fits = (part: Sense, whole: Sense) => {
    const pairs = part.slots.map((slot) => {
      return [slot, whole.slots.find(({ functor }) => functor === slot.functor)] as const;
    });
    const unlike = pairs.filter(([a, b]) => {
      const isSame = b && a.forms.every((form) => b.forms.includes(form));
      return !isSame && !(b && isObject(a) && isObject(b));
    });
    const leeway = part.slots.length === whole.slots.length ? 1 : 0;
    return pairs.every(([, b]) => b) && unlike.length <= leeway;
  };
  const joined: Sense[] = [];
  const longestFirst = senses.toSorted(
    (a, b) => b.slots.length - a.slots.length || b.uses.length - a.uses.length,
  );
  for (const sense of longestFirst) {
    const whole = joined.find((each) => fits(sense, each));
    if (!whole) {
      joined.push({ ...sense });
      continue;
    }
    whole.uses = whole.uses.concat(sense.uses);
    whole.slots = whole.slots.map((slot) => {
      const more = sense.slots.find(({ functor }) => functor === slot.functor)?.forms ?? [];
      return { ...slot, forms: [...new Set([...slot.forms, ...more])].sort(byForm) };
    });
  }
  return joined.sort((a, b) => b.uses.length - a.uses.length);
}

/** VALLEX's order: bare cases, prepositions, clauses. */
function byForm(a: string, b: string): number {
  const rank = (form: string) => (/^\d/.test(form) ? 0 : form.includes('+') ? 1 : 2);
  return rank(a) - rank(b) || (a < b ? -1 : 1);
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
  const ranked = uses.map((use) => ({ use, cost: cost(use) })).sort((a, b) => a.cost - b.cost);
  const best = ranked[0]!.use;
  const other = ranked.find(({ use }) => !includesFrame(best.core, use.core))?.use;
  const picked = [
    best,
    other ?? best,
    ...ranked.slice(1, EXAMPLES_PER_FRAME).map(({ use }) => use),
  ];
  const distinct = new Map(picked.map(({ attestation: a }) => [keyOfSource(sourceOf(a)), a]));
  return [...distinct.values()].slice(0, EXAMPLES_PER_FRAME);
}
