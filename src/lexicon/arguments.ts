import { frameOf, TIME } from '../frames/frame';
import { Hierarchy } from '../frames/hierarchy';
import type { Occurrence } from '../frames/observe';
import { logLikelihoodRatio, type FormTable } from './association';
import { actantShare, priorOf } from './priors';
import { activeClause } from './voice';
import type { Clause } from './weigh';

/** A way to tell arguments from adjuncts. */
export type Method =
  | { readonly name: 'combined' }
  | { readonly name: 'llr'; readonly threshold: number }
  | { readonly name: 'frequency'; readonly percent: number }
  | { readonly name: 'expansion'; readonly n: number; readonly p: number };

/** Each with the settings that did best on the training treebanks. */
export const METHODS = {
  combined: { name: 'combined' },
  llr: { name: 'llr', threshold: 3.84 },
  frequency: { name: 'frequency', percent: 10 },
  expansion: { name: 'expansion', n: 3, p: 10 },
} as const satisfies Record<string, Method>;

export interface SlotEvidence {
  readonly slot: string;
  /** Of the verb's occurrences, those that have it. */
  readonly count: number;
  readonly share: number;
  /** Of those, the ones where the tree makes it a subject or an object. */
  readonly labelled: number;
  readonly llr: number;
  /** By the combined method: the odds that it is an actant, as a natural logarithm. */
  readonly logOdds: number;
  readonly isArgument: boolean;
}

const ARGUMENT_RELATION = /^([nc]subj|i?obj|obl:arg|[cx]comp)/;
/** The critical value of χ² at the 0.1 % level. */
const STRONG_TIE = 10.83;
/** Adverbs, calls, comparisons, and what can only be a slip: no case, or a nominative after *o*. */
const NEVER_ARGUMENTS = /#(Db|TT|5|X)$|^než|^(?!jako|ADJ).+#1$/;

/** The verdict on each slot seen with one verb, its reflexive uses included. The commonest first. */
export function judgeSlots(
  occurrences: readonly Occurrence[],
  table: FormTable,
  method: Method = METHODS.combined,
): SlotEvidence[] {
  return judgeClauses(occurrences.map(activeClause), table, method);
}

export function judgeClauses(
  clauses: readonly Clause[],
  table: FormTable,
  method: Method,
): SlotEvidence[] {
  const tallies = new Map<string, { count: number; labelled: number }>();
  for (const { members } of clauses) {
    for (const slot of new Set(members.map((member) => member.slot))) {
      const tally = tallies.get(slot) ?? { count: 0, labelled: 0 };
      tallies.set(slot, tally);
      tally.count++;
      if (members.some((m) => m.slot === slot && ARGUMENT_RELATION.test(m.relation)))
        tally.labelled++;
    }
  }
  const verb = clauses[0]?.verb ?? '';
  const otherVerbs = table.total - (table.verbs.get(verb) ?? 0);
  const expanded = method.name === 'expansion' ? expandedSlots(clauses, method) : undefined;

  const judged = [...tallies].map(([slot, { count, labelled }]) => {
    const elsewhere = (table.slots.get(slot) ?? 0) - (table.pairs.get(`${verb}\t${slot}`) ?? 0);
    const llr = logLikelihoodRatio(count, clauses.length, elsewhere, otherVerbs);
    const share = count / clauses.length;
    const logOdds = actantLogOdds(slot, count, labelled, llr);
    const passes =
      method.name === 'llr'
        ? llr >= method.threshold
        : method.name === 'frequency'
          ? 100 * share >= method.percent
          : (expanded?.has(slot) ?? (logOdds > 0 || (llr >= STRONG_TIE && share >= 0.25)));
    const isArgument = slot === '#1' || (passes && slot !== TIME && !NEVER_ARGUMENTS.test(slot));
    return { slot, count, share, labelled, llr, logOdds, isArgument };
  });
  return judged.sort((a, b) => b.count - a.count || (a.slot < b.slot ? -1 : 1));
}

function expandedSlots(clauses: readonly Clause[], { n, p }: { n: number; p: number }) {
  const frames = clauses.map(({ members }) => frameOf(members.map(({ slot }) => slot)));
  const hierarchy = new Hierarchy(frames.map((frame) => ({ frame, count: 1 })));
  return new Set(hierarchy.expand(n, p).flatMap(({ frame }) => frame));
}

/** Adds up what the form, the trees' labels and the tie to this verb each say. */
function actantLogOdds(slot: string, count: number, labelled: number, llr: number): number {
  const prior = Math.min(0.95, Math.max(0.03, actantShare(priorOf(slot).shares)));
  const form = Math.log(prior / (1 - prior));
  const labels = labelled > 0 ? 1 + Math.log(labelled) + (2 * labelled) / count : 0;
  const tie = Math.sign(llr) * Math.log1p(Math.abs(llr));
  return -1.5 + 0.6 * form + labels + 0.5 * tie;
}
