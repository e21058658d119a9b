import type { Verb } from '../../valency';
import { words } from './lists';
import { kindsOfVerb, type VerbKind } from './verb-kinds';

// What Czech says of a unit beyond its slots. Model-written from general knowledge.

export const RECIPROCALS = new Set(words('navzájem vzájemně spolu'));

const PROMISING = new Set(words('slíbit slibovat přislíbit přísahat nabídnout nabízet vyhrožovat'));

export function keepsControl({ lemma }: Verb): boolean {
  return PROMISING.has(lemma);
}

/** A kind of verb, its class in VALLEX, and the functors of which that sense has at least one. */
const CLASSES: readonly (readonly [VerbKind, string, string])[] = [
  ['a verb of saying', 'communication', 'EFF ADDR'],
  ['a verb of telling someone', 'communication', 'EFF ADDR'],
  ['a verb that addresses its object', 'communication', 'ADDR'],
  ['a verb of thinking', 'mental action', 'PAT EFF'],
  ['a verb of feeling', 'psych verb', 'PAT'],
  ['a verb of putting', 'location', 'DIR3'],
  ['a verb of taking out', 'location', 'DIR1'],
  ['a verb of staying', 'location', 'LOC'],
  ['a verb of giving', 'exchange', 'ADDR'],
  ['a verb of paying', 'exchange', 'ADDR'],
  ['a verb of getting', 'exchange', 'ORIG'],
  ['a verb of joining', 'combining', 'EFF PAT'],
  ['a verb of providing with', 'providing', 'EFF'],
  ['a verb of changing', 'change', 'EFF ORIG'],
  ['a verb of rising or falling', 'change', 'PAT ORIG'],
  ['a verb of making', 'production', 'PAT'],
  ['a verb of arriving', 'motion', 'DIR3'],
  ['a verb of going', 'motion', 'DIR3 DIR2'],
  ['a verb of leaving', 'motion', 'DIR1'],
  ['a verb of passing through', 'motion', 'DIR2'],
  ['a verb of amounting to', 'extent', 'EXT'],
  ['a modal verb', 'modal verb', 'PAT'],
  ['a verb of beginning or ending', 'phase verb', 'PAT'],
];

export function classOf(verb: Verb, functors: readonly string[]) {
  const kinds = kindsOfVerb(verb);
  const [kind, name] =
    CLASSES.find(
      ([each, , due]) => kinds.includes(each) && words(due).some((f) => functors.includes(f)),
    ) ?? [];
  return kind && name ? { name, kind } : undefined;
}
