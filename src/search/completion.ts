import type { Labels } from '../corpus/labels';
import { VOCABULARY } from '../corpus/vocabulary';
import { attributesIn, valuesIn } from './attributes';

export interface Completions {
  /** Where the text that they replace starts. */
  readonly from: number;
  readonly options: readonly { readonly label: string; readonly apply: string }[];
}

const STRINGS = /"(?:\\.|[^"\\])*"/g;

/** What may be typed after this beginning of a query. */
export function completionsAfter(typed: string, labels: Labels): Completions | undefined {
  const blanked = typed.replace(STRINGS, (string) => '_'.repeat(string.length));
  const offer = (before: RegExp, optionsFor: (name: string) => readonly string[], suffix = '') => {
    const groups = before.exec(blanked)?.groups;
    const options = groups ? optionsFor(groups.name ?? '') : [];
    if (options.length === 0) return undefined;
    const from = typed.length - groups!.start!.length;
    return { from, options: options.map((label) => ({ label, apply: label + suffix })) };
  };
  const attributes = () => attributesIn(labels);
  const values = (name: string) => valuesIn(labels, name);

  if (/\b(pattern|without|with|global)\s*\{/.test(blanked)) {
    return (
      offer(/-\[\^?(?:[\w:]+\|)*(?<start>[\w:]*)$/, () => labels.relations) ??
      offer(/(?<name>\w+)\s*(?:=|<>)\s*(?:\w+\s*\|\s*)*(?<start>\w*)$/, values) ??
      offer(/(?:(?<!-)\[(?:[^\]]*,)?\s*!?|\p{L}\.)(?<start>\w*)$/u, attributes) ??
      offer(/\}\s*(?<start>\w+)$/, () => ['without', 'with', 'global'], ' { ')
    );
  }
  const isInString = blanked.includes('"');
  if (isInString)
    return offer(/(?<name>\w+)\s*!?==?\s*"(?:[^"]*\|)?(?<start>[^"|]*)$/, values, '"');
  if (/\w-/.test(blanked)) {
    return (
      offer(/(?<name>\w+)-(?:\w+;\s*)*(?<start>\w*)$/, (name) => VOCABULARY.get(name) ?? []) ??
      offer(/[[,|]\s*(?<start>\w*)$/, () => [...VOCABULARY.keys()], '-')
    );
  }
  return offer(/\[(?:[^\]]*[&|(!])?\s*(?<start>\w*)$/, attributes, '="');
}
