import { BoundedMemo } from '../../../common/bounded-memo';
import { faultOfForm } from '../form-faults';

// Which forms of a member are one and the same, or are taken for each other. All in VALLEX spelling.

/** The first of each list names the family. */
const FAMILIES = [
  ['1', 'X'],
  ['4', '2'],
  ['7', 'adj-7', 'adj-1', 'adj-4', 'adj-X'],
  ['jako+4', 'jako+1', 'jako+X', 'jako+2'],
  ['z+2', 'od+2'],
];
const FAMILY = new Map(FAMILIES.flatMap((forms) => forms.map((form) => [form, forms[0]!])));

export function familyOf(form: string): string {
  return FAMILY.get(form) ?? form;
}

export function canBeWritten(form: string): boolean {
  return !/^(?!jako).+\+[1X]$|^[56]$/.test(form) && !(/\+\d$/.test(form) && faultOfForm(form));
}

/** By `seen meant`. A genitive of quantity or negation, and cases that look alike. */
const SLIPS = new Map(
  Object.entries({
    '2 4': 0.5,
    '4 2': 0.2,
    '2 1': 0.3,
    '1 4': 0.4,
    '4 1': 0.4,
    'X 1': 1,
    'X 4': 1,
    'X 2': 0.5,
    'X 3': 0.5,
    'X 7': 0.5,
  }),
);
const OTHER_CASE = { bare: 0.03, afterPreposition: 0.15, unknown: 0.8 };

const chances = new BoundedMemo<string, BoundedMemo<string, number>>(5000);

export function chanceOfSlip(seen: string, meant: string): number {
  return chances.get(seen, () => new BoundedMemo(5000)).get(meant, () => slip(seen, meant));
}

function slip(seen: string, meant: string): number {
  const listed = SLIPS.get(`${seen} ${meant}`);
  if (listed) return listed;
  if (/^(adj-|jako)/.test(seen) && familyOf(seen) === familyOf(meant)) return 0.7;
  const [, lead, inCase] = /^(.*\+)?([1-7X])$/.exec(seen) ?? [];
  if (!inCase || !/[1-7]$/.test(meant) || meant.slice(0, -1) !== (lead ?? '')) return 0;
  if (!lead) return OTHER_CASE.bare;
  // No preposition takes the nominative.
  return /[1X]/.test(inCase) ? OTHER_CASE.unknown : OTHER_CASE.afterPreposition;
}
