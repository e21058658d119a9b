import { groupBy } from '../common/collections';
import { spellSlot } from '../frames/frame';
import type { Entry } from '../lexicon/entries/entry';
import { ACTANTS, isActant } from '../lexicon/entries/functors';
import { select } from './selection';
import {
  BLANK,
  eachComplement,
  label,
  type Cell,
  type Column,
  type Occurrences,
  type Table,
} from './table';

/** One case of a verb's form having a functor. Forms are in VALLEX spelling. */
interface Labelling {
  readonly verb: string;
  readonly form: string;
  readonly functor: string;
  readonly evidence: Occurrences;
}

/** Only of active verbs, since the passive gives each functor another form. */
function activeComplements(all: Occurrences) {
  return eachComplement(select(all, {})).flatMap((occurrence) => {
    const [{ slot, timeForm = slot, relation, goldFunctor }] = occurrence.complements;
    if (relation.endsWith(':pass')) return [];
    return { occurrence, goldFunctor, verb: occurrence.verb, form: spellSlot(timeForm, 'vallex') };
  });
}

export function goldLabellings(all: Occurrences): Labelling[] {
  return activeComplements(all).flatMap(({ occurrence, goldFunctor: functor, verb, form }) =>
    functor ? { verb, form, functor, evidence: [occurrence] } : [],
  );
}

/** One for each form of each slot, with that verb's occurrences with the form. Drafts are left out. */
export function dictionaryLabellings(all: Occurrences, entries: readonly Entry[]): Labelling[] {
  const observed = groupBy(activeComplements(all), ({ verb, form }) => `${verb}\t${form}`);
  return entries.flatMap(({ lemma: verb, frames }) =>
    frames
      .flatMap(({ status, slots }) => (status === 'draft' ? [] : slots))
      .flatMap(({ functor, forms }) =>
        forms.map((form) => {
          const evidence = observed.get(`${verb}\t${form}`)?.map(({ occurrence }) => occurrence);
          return { verb, form, functor, evidence: evidence ?? [] };
        }),
      ),
  );
}

function commonestFirst(labellings: readonly Labelling[], by: 'form' | 'functor') {
  return [...groupBy(labellings, (each) => each[by])].sort(([, a], [, b]) => b.length - a.length);
}

const evidenceOf = (labellings: readonly Labelling[]) => [
  ...new Set(labellings.flatMap(({ evidence }) => evidence)),
];

/** Appendix B of Bojar 2002: the functors of each form, or the forms of each functor. */
export function correspondence(labellings: readonly Labelling[], from: 'form' | 'functor'): Table {
  const to = from === 'form' ? 'functor' : 'form';
  const titles = { form: 'Form', functor: 'Functor' };
  return {
    columns: [
      { title: titles[from], kind: 'text' },
      { title: titles[to], kind: 'text' },
      { title: 'Count', kind: 'count' },
      { title: 'Share', kind: 'percent', hint: `Of all cases of this ${from}` },
    ],
    rows: commonestFirst(labellings, from).flatMap(([first, whole]) =>
      commonestFirst(whole, to).map(([second, part]) => {
        const behind = evidenceOf(part);
        const percent = { value: (100 * part.length) / whole.length, behind };
        return [label(first), label(second), { value: part.length, behind }, percent];
      }),
    ),
  };
}

const ROLES = new Map([
  ...ACTANTS.map((functor) => [functor, `Only ever ${functor}`] as const),
  ['Actants', 'Several actants, and nothing else'],
  ['Free', 'Only free modifications'],
  ['Both', 'Actants and free modifications'],
]);

function roleOf(ofOneVerb: readonly Labelling[]): string {
  const functors = [...new Set(ofOneVerb.map(({ functor }) => functor))];
  if (functors.every(isActant)) return functors.length === 1 ? functors[0]! : 'Actants';
  return functors.some(isActant) ? 'Both' : 'Free';
}

/** Table 4.1: for each form, with what share of verbs it plays one role and no other. */
export function rolesByVerb(labellings: readonly Labelling[]): Table {
  const forms = [...groupBy(labellings, ({ form }) => form)]
    .map(([form, all]) => ({ form, all, verbs: [...groupBy(all, ({ verb }) => verb).values()] }))
    .sort((a, b) => b.verbs.length - a.verbs.length);
  return {
    columns: [
      { title: 'Form', kind: 'text' },
      { title: 'Verbs', kind: 'count' },
      ...[...ROLES].map(([title, hint]): Column => ({ title, kind: 'percent', hint })),
    ],
    rows: forms.map(({ form, all, verbs }) => {
      const byRole = groupBy(verbs, roleOf);
      const shares = [...ROLES.keys()].map((role): Cell => {
        const some = byRole.get(role);
        return some
          ? { value: (100 * some.length) / verbs.length, behind: evidenceOf(some.flat()) }
          : BLANK;
      });
      return [label(form), { value: verbs.length, behind: evidenceOf(all) }, ...shares];
    }),
  };
}
