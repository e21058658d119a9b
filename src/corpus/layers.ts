import type { Analysis, Sentence, Word } from './sentence';

export const MANUAL = 'manual';
export const AMBIGUOUS = 'ambig';
/** Not a layer of its own: whichever tagger comes first. */
const FIRST_TAGGER = 'desam';

/**
 * Leaves each word the analyses of one layer. A word that lacks the layer, or any word if none is
 * asked for, gets the ambiguous one, else the manual one, else the first tagger's.
 */
export function selectLayer(sentence: Sentence, layer?: string): Sentence {
  if (sentence.words.every(({ analyses }) => analyses.length === 1)) return sentence;
  return { ...sentence, words: sentence.words.map((word) => wordInLayer(word, layer)) };
}

export function layersOf(sentences: readonly Sentence[]): Set<string> {
  const layers = new Set<string>();
  for (const { words } of sentences) {
    for (const { analyses } of words)
      for (const { layer } of analyses) if (layer) layers.add(layer);
  }
  return layers;
}

export function offersLayer(layers: ReadonlySet<string>, layer: string): boolean {
  return layer === FIRST_TAGGER ? [...layers].some(isTagger) : layers.has(layer);
}

function wordInLayer(word: Word, wanted: string | undefined): Word {
  const present = word.analyses.map(({ layer }: Analysis) => layer);
  const preferences = [
    wanted === FIRST_TAGGER ? present.find(isTagger) : wanted,
    AMBIGUOUS,
    MANUAL,
  ];
  const chosen = preferences.find((layer) => layer && present.includes(layer)) ?? present[0];
  return { ...word, analyses: word.analyses.filter(({ layer }) => layer === chosen) };
}

function isTagger(layer: string): boolean {
  return layer !== MANUAL && layer !== AMBIGUOUS;
}
