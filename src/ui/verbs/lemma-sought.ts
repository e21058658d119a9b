import { splitHeadword } from '../../lexicon/entry';

/** A verb is listed under its plain lemma, so *ptát se* and, while it is typed, *ptát s* seek *ptát*. */
export function lemmaSought(typed: string): string {
  return splitHeadword(typed.normalize().replace(/\s+\(?s?$/, '')).lemma;
}
