import { byCount, countEach } from '../../common/collections';
import type { Analysis, Sentence } from '../sentence';
import { isBrnoTag } from './brno';
import { isOpenCorporaTag } from './opencorpora';
import { isPennTag } from './penn';
import { isPragueTag } from './prague';
import { isUpos } from './universal';

/** In the order in which they are tried: a bare `NOUN` is universal rather than OpenCorpora's. */
export const TAGSETS = {
  prague: { title: 'Prague positional', accepts: isPragueTag },
  brno: { title: 'Brno attributive', accepts: isBrnoTag },
  universal: { title: 'Universal Dependencies', accepts: isUpos },
  opencorpora: { title: 'OpenCorpora', accepts: isOpenCorporaTag },
  penn: { title: 'Penn Treebank', accepts: isPennTag },
};
export type TagsetName = keyof typeof TAGSETS;
export const TAGSET_NAMES = Object.keys(TAGSETS) as TagsetName[];

export function tagsetOfTag(tag: string): TagsetName | undefined {
  return TAGSET_NAMES.find((name) => TAGSETS[name].accepts(tag));
}

/** These tags are read as they stand, whatever UPOS and FEATS say. */
export function isCzechTag(tag: string): boolean {
  return isPragueTag(tag) || isBrnoTag(tag);
}

/** The tagset that most of the words have. */
export function commonestTagset(sentences: readonly Sentence[]): TagsetName | undefined {
  const names = sentences.flatMap(({ words }) =>
    words.map(({ analyses }) => tagsetOf(analyses[0]!)),
  );
  return byCount(countEach(names))[0]?.[0];
}

function tagsetOf({ tag, upos }: Analysis): TagsetName | undefined {
  return tagsetOfTag(tag) ?? (isUpos(upos) ? 'universal' : undefined);
}
