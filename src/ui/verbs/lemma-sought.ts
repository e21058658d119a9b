import { reflexivesOf } from '../../lexicon/entries/entry';
import { currentLanguage } from '../stores/preferences';

/** A verb is listed under its plain lemma, so *ptát se* and, while it is typed, *ptát s* seek *ptát*. */
export function lemmaSought(typed: string): string {
  const words = typed.normalize().trim().split(/\s+/);
  const last = words.at(-1)!;
  const isReflexive =
    words.length > 1 && reflexivesOf(currentLanguage()).some((each) => each.startsWith(last));
  return (isReflexive ? words.slice(0, -1) : words).join(' ');
}
