import { didYouMean } from '../ax/compile/diagnostic';
import { UNIVERSAL_RELATIONS } from '../corpus/relations';
import { PARTS_OF_SPEECH } from '../corpus/tagsets/universal';
import { UNIVERSAL_FEATURES } from '../corpus/tagsets/universal-features';
import type { Remark, Span } from './query';

const UNIVERSAL_VALUES = new Map([
  ...UNIVERSAL_FEATURES,
  ['upos', PARTS_OF_SPEECH],
  ['deprel', [...UNIVERSAL_RELATIONS]],
]);

/** A corpus may have values of its own, so only one that looks like a slip gets a warning. */
export function warningsOnValue(attribute: string, value: string, { from, to }: Span): Remark[] {
  const known = UNIVERSAL_VALUES.get(attribute) ?? [];
  if (known.includes(value) || (attribute === 'deprel' && /^[A-Z]|:/.test(value))) return [];
  const hint = didYouMean(value, known, value.length > 3 ? 1 : 0);
  return hint
    ? [{ from, to, message: `Universal Dependencies has no ${attribute} "${value}".${hint}` }]
    : [];
}
