import { increase, sum } from '../common/collections';
import { spellSlot } from '../frames/frame';
import type { Complement } from '../frames/observe';
import type { Weighted } from '../frames/weight';
import { CZECH_CUES, type Cue } from '../languages/cs/functor-cues';
import { governs } from '../languages/cs/government';
import { FILLERS, IDIOMS, VERBS } from '../languages/cs/word-classes';
import type { Knowledge } from './functor-counts';
import { ACTANTS, isActant } from './functors';
import { describeMeaning, meaningOf } from './government-table';
import { builtInMeanings } from './meanings';
import { normalised, priorOf, readWeights, type Weights } from './priors';

/** What suggestions may see of a complement. Its gold functor is not among it. */
export type Member = Pick<Complement, 'slot' | 'timeForm' | 'lemma' | 'relation'>;

export interface Clause extends Weighted {
  /** The plain lemma. */
  readonly verb: string;
  readonly reflexive: string;
  readonly members: readonly Member[];
}

interface Weighed {
  /** They add up to 1. */
  readonly shares: Weights;
  /** Each reason, with the functors that it speaks for. */
  readonly reasons: readonly (readonly [text: string, functors: readonly string[]])[];
}

/** The share of a functor that was never counted with the form, but that a cue or a frame needs. */
const UNSEEN = 0.002;
const UNSEEN_ACTANTS: Weights = readWeights('PAT 0.03 ACT 0.002 EFF 0.004 ADDR 0.001 ORIG 0.001');
const IDIOM_ODDS = 50;
/** A row of the table of meanings that knows only the form says little that the priors do not. */
const MEANING_ODDS = { byForm: 1.5, byWords: 4 };
/** The least share, among free modifications, from which a row's functor starts. */
const LEAST_MEANING = 0.05;

/** How many labelled examples the shipped knowledge is worth: of a form, and of it with the verb. */
const WORTH = { form: 30, verb: 1 };
const SOURCES = [
  ['gold', 'the corpus’s own functors'],
  ['accepted', 'accepted entries'],
] as const;

const CUES = CZECH_CUES.map((cue) => ({ ...cue, factors: readWeights(cue.odds) }));

/** The functors of one member, before the frame as a whole has its say. */
export function weigh(clause: Clause, member: Member, knowledge: Knowledge): Weighed {
  const form = member.timeForm ?? member.slot;
  const spelled = spellSlot(member.slot, 'vallex');
  const prior = priorOf(form);
  const reasons: [string, string[]][] = [...prior.shares].map(([functor, share]) => [
    prior.counted
      ? `${Math.round(100 * share) || 'under 1'} % of ${spellSlot(form, 'vallex')} in the Prague treebank`
      : `a usual meaning of ${spellSlot(form, 'vallex')}`,
    [functor],
  ]);
  let odds = new Map([...UNSEEN_ACTANTS, ...prior.shares]);

  const learn = (key: string, worth: number, about: string) => {
    for (const [source, name] of SOURCES) {
      const row = knowledge[source]?.get(key);
      if (!row) continue;
      const total = sum(row.values());
      // Entries list no adjuncts, so across verbs they only tell one actant from another.
      const isPartial = source === 'accepted' && worth === WORTH.form;
      odds = normalised(odds);
      const mass = isPartial ? sum(ACTANTS.map((actant) => odds.get(actant) ?? 0)) : 1;
      const counted = [...row].filter(([functor]) => !isPartial || isActant(functor));
      const all = worth + sum(counted.map(([, n]) => n));
      for (const [functor, share] of odds) {
        if (!isPartial || isActant(functor)) odds.set(functor, (share * worth) / all);
      }
      for (const [functor, n] of counted) {
        increase(odds, functor, (mass * n) / all);
        reasons.push([`${n} of ${total} for ${about} in ${name}`, [functor]]);
      }
    }
  };

  learn(spelled, WORTH.form, spelled);
  for (const cue of CUES) {
    if (!applies(cue, clause, member, form)) continue;
    const favoured: string[] = [];
    for (const [functor, factor] of cue.factors) {
      if (factor > 1 && !odds.has(functor)) odds.set(functor, UNSEEN);
    }
    const neutral = Math.min(cue.factors.get('actants') ?? 1, cue.factors.get('free') ?? 1);
    for (const [functor, share] of odds) {
      const kind = isActant(functor) ? 'actants' : 'free';
      const factor = cue.factors.get(functor) ?? cue.factors.get(kind) ?? 1;
      odds.set(functor, share * factor);
      if (factor > neutral) favoured.push(functor);
    }
    const text = cue.filler || cue.lemma ? `“${member.lemma}”: ${cue.reason}` : cue.reason;
    if (cue.reason) reasons.push([text, favoured]);
  }
  const meaning = meaningOf(
    knowledge.meanings ?? builtInMeanings(),
    spellSlot(form, 'vallex'),
    { lemma: member.lemma },
    { lemma: classLemma(clause), partOfSpeech: 'verb' },
  );
  if (meaning) {
    const factor = MEANING_ODDS[(meaning.fillers ?? meaning.governors) ? 'byWords' : 'byForm'];
    favourAmongFree(odds, meaning.functor, factor);
    reasons.push([`the table of meanings: ${describeMeaning(meaning)}`, [meaning.functor]]);
  }
  if (IDIOMS.has(`${clause.verb}:${member.lemma}`) && !member.relation.includes('subj')) {
    odds.set('DPHR', IDIOM_ODDS * sum(odds.values()));
    reasons.push([`“${clause.verb}” and “${member.lemma}” make an idiom`, ['DPHR']]);
  }
  learn(`${clause.verb}\t${spelled}`, WORTH.verb, `${clause.verb} with ${spelled}`);
  return { shares: normalised(odds), reasons };
}

/** The table tells what a phrase means if it is governed weakly, so actants keep their share. */
function favourAmongFree(odds: Map<string, number>, functor: string, factor: number): void {
  const free = () => [...odds].filter(([each]) => !isActant(each));
  const mass = sum(free().map(([, share]) => share));
  if (mass === 0) return;
  odds.set(functor, factor * Math.max(odds.get(functor) ?? 0, LEAST_MEANING * mass));
  for (const [each, share] of normalised(new Map(free()))) odds.set(each, share * mass);
}

function applies(cue: Cue, clause: Clause, member: Member, form: string): boolean {
  const hasOther = (shape: RegExp) =>
    clause.members.some((other) => other !== member && shape.test(other.slot));
  return (
    (!cue.form || cue.form.test(form)) &&
    (!cue.relation || cue.relation.test(member.relation)) &&
    (!cue.filler ||
      FILLERS[cue.filler].has(member.lemma) ||
      (cue.filler === 'time' && member.timeForm !== undefined)) &&
    (!cue.lemma || cue.lemma.test(member.lemma)) &&
    (!cue.verb || VERBS[cue.verb].has(classLemma(clause))) &&
    (!cue.governed || governs(clause.verb, clause.reflexive, spellSlot(member.slot, 'vallex'))) &&
    (!cue.beside || hasOther(cue.beside)) &&
    (!cue.without || !hasOther(cue.without))
  );
}

/** *Se* makes another verb (*učit se* is not *učit*), while *si* seldom does. */
export function classLemma({ verb, reflexive }: Pick<Clause, 'verb' | 'reflexive'>): string {
  return reflexive === 'se' ? `${verb}_se` : verb;
}
