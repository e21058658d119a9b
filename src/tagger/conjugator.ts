import { append, byCount, countEach, groupBy } from '../common/collections';
import { cellsOf, type StoredParadigm } from './dictionary';
import type { Tagger } from './tagger';

/** A verb of the dictionary. */
interface Verb {
  readonly headword: string;
  readonly paradigm: StoredParadigm;
}

/** With fewer last letters in common, two words need not even both be infinitives. */
const MIN_SHARED = 3;

/** Lists a verb's forms from what the tagger knows, so that each is one that the tagger can read. */
export class Conjugator {
  private readonly byEnd = new Map<string, Verb[]>();
  private readonly attested = new Map<string, string[]>();

  constructor(private readonly tagger: Tagger) {
    const { dictionary, seen } = tagger.model.vocabulary;
    for (const paradigm of dictionary.paradigms) {
      const firstTag = /^[^,]*,[^,]*,(\d+)/.exec(paradigm.cells)![1];
      if (!tagger.tags[Number(firstTag)]!.isVerbal) continue;
      for (const stem of paradigm.stems.split(' ')) {
        const headword = stem + paradigm.headEnding;
        append(this.byEnd, headword.slice(-MIN_SHARED), { headword, paradigm });
      }
    }
    for (const [form, lemma, tag] of seen) {
      if (tagger.tags[tag]!.isVerbal) append(this.attested, lemma, form);
    }
  }

  /** The one-word forms, the prefixed ones last; none for what is no verb's headword. */
  formsOf(verb: string): string[] {
    const headword = this.tagger.conventions?.headwordOf(verb) ?? verb.normalize().trim();
    const alike = this.byEnd.get(headword.slice(-MIN_SHARED)) ?? [];
    const own = alike.filter((each) => each.headword === headword).map(({ paradigm }) => paradigm);
    const isWhole = own.some(({ isPartial }) => !isPartial);
    const paradigms = isWhole
      ? own.filter(({ isPartial }) => !isPartial)
      : [...own, ...this.byAnalogy(headword, alike)];
    const cells = paradigms.flatMap((paradigm) => {
      const stem = headword.slice(0, headword.length - paradigm.headEnding.length);
      return cellsOf(paradigm).map(({ ending, tag }) => ({ form: stem + ending, tag }));
    });
    const rank = ({ form, tag }: (typeof cells)[number]) =>
      form === headword ? '' : this.tagger.tags[tag]!.columns.tag;
    cells.sort((a, b) => rank(a).localeCompare(rank(b), 'en'));
    const forms = [...cells, ...this.tagger.dictionary.withPrefixes(cells)].map(({ form }) => form);
    return [...new Set(isWhole ? forms : [...forms, ...(this.attested.get(headword) ?? [])])];
  }

  /** The commonest paradigm among the verbs that end most like it. */
  private byAnalogy(headword: string, alike: readonly Verb[]): StoredParadigm[] {
    const known = this.tagger.dictionary.analyse(headword).filter(({ isPartial }) => !isPartial);
    if (known.length > 0 || !/^\p{L}{4,}$/u.test(headword)) return [];
    const fitting = alike.filter(
      ({ paradigm }) =>
        !paradigm.isPartial &&
        paradigm.headEnding.length < headword.length &&
        headword.endsWith(paradigm.headEnding),
    );
    const byLength = groupBy(fitting, (verb) => sharedEnd(headword, verb.headword));
    const nearest = byLength.get(Math.max(...byLength.keys())) ?? [];
    const counts = countEach(nearest.map(({ paradigm }) => paradigm));
    return byCount(counts)
      .slice(0, 1)
      .map(([paradigm]) => paradigm);
  }
}

function sharedEnd(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a.at(-1 - length) === b.at(-1 - length)) length++;
  return length;
}
