import { BoundedMemo } from '../common/bounded-memo';
import { append, increase } from '../common/collections';
import type { Dictionary } from './dictionary';
import { guess, shapeOf, type Endings } from './guesser';
import { hashOf, mix } from './hash';
import type { Agreeing, Tag } from './tag';

/** A form, its lemma and its tag, and how often the treebanks have them together. */
export type Seen = readonly [form: string, lemma: string, tag: number, count: number];

export interface Candidate {
  readonly lemma: string;
  readonly tag: Tag;
  /** Only guessed, and an unlikely guess at that. */
  readonly isLongShot: boolean;
  readonly lemmaHash: number;
  /** Hashes of what speaks for it: who knows it, how common it is, and how common its lemma. */
  readonly source: number;
  readonly share: number;
  readonly lemmaShare: number;
}

/** What is known of a form before its sentence is looked at. The numbers are hashes. */
export interface AnalysedForm {
  /** Never empty. The first is the likeliest. */
  readonly candidates: readonly Candidate[];
  readonly identity: number;
  readonly shape: number;
  /** Its last one, two and three letters. */
  readonly endings: readonly number[];
  /** The kinds of word that it can be, with their cases. */
  readonly ambiguity: number;
  /** What the likeliest kind allows: *prosí* is of either number. */
  readonly agreement: Agreeing;
  readonly isComma: boolean;
}

interface Evidence {
  readonly lemma: string;
  readonly tag: number;
  count: number;
  listed: 'no' | 'partly' | 'fully';
  doubt: number;
}

export interface Knowledge {
  readonly tags: readonly Tag[];
  readonly dictionary: Dictionary;
  readonly seen: readonly Seen[];
  readonly endings: Endings;
}

/** A form that the treebanks have this often has shown what it can be. */
const WELL_KNOWN = 8;
const LONG_SHOT = 4;
const NOT_GUESSED = 20;
const MAX_FORMS = 100_000;

const endOf = (lemma: string) => lemma.slice(-2);
const magnitude = (count: number) => 32 - Math.clz32(count);

/** Gives a form all the analyses that the dictionary, the treebanks or its ending suggest. */
export class Analyser {
  private readonly seen = new Map<string, Seen[]>();
  private readonly lemmaCounts = new Map<string, number>();
  private readonly lemmaEnds = new Set<string>();
  private readonly forms = new BoundedMemo<string, AnalysedForm>(MAX_FORMS);

  constructor(private readonly knowledge: Knowledge) {
    for (const each of knowledge.seen) {
      const [form, lemma, tag, count] = each;
      append(this.seen, form, each);
      this.lemmaEnds.add(endOf(lemma));
      increase(this.lemmaCounts, this.lexemeOf(lemma, tag), count);
    }
  }

  analyse(form: string): AnalysedForm {
    return this.forms.get(form, this.describe);
  }

  private lexemeOf(lemma: string, tag: number): string {
    return `${lemma} ${this.knowledge.tags[tag]!.upos}`;
  }

  private readonly describe = (form: string): AnalysedForm => {
    const lower = form.toLowerCase();
    const evidence = this.evidenceFor(form).map((each) => {
      const lemmaCount = this.lemmaCounts.get(this.lexemeOf(each.lemma, each.tag)) ?? 0;
      const isGuess = each.listed === 'no' && each.count === 0;
      const prior = isGuess ? 2 ** -each.doubt / 4 : 1 + 8 * each.count + Math.log1p(lemmaCount);
      return { ...each, lemmaCount, prior };
    });
    evidence.sort((a, b) => b.prior - a.prior);
    const formCount = evidence.reduce((sum, { count }) => sum + count, 0);
    const topLemmaCount = Math.max(...evidence.map(({ lemmaCount }) => lemmaCount));
    const isListed = evidence.some(({ listed }) => listed === 'fully');
    const candidates = evidence.map(({ lemma, tag, count, listed, doubt, lemmaCount }) => ({
      lemma,
      tag: this.knowledge.tags[tag]!,
      isLongShot: listed === 'no' && count === 0 && doubt > LONG_SHOT,
      lemmaHash: hashOf(lemma),
      source: hashOf(`${listed} ${count > 0} ${doubt} ${isListed} ${formCount > 0}`),
      share: mix(magnitude(count), magnitude(formCount)),
      lemmaShare: mix(magnitude(lemmaCount) >> 1, magnitude(topLemmaCount) - magnitude(lemmaCount)),
    }));
    const plausible = candidates.filter(
      (_, i) => evidence[i]!.prior > evidence[0]!.prior / 16 || evidence[i]!.listed === 'fully',
    );
    const kinds = [...new Set(plausible.map(({ tag }) => tag.kindAndCase))].sort();
    const allowed = (feature: keyof Agreeing) =>
      plausible.reduce(
        (set, { tag }) => set | (tag.kind === candidates[0]!.tag.kind ? tag[feature] : 0),
        0,
      );
    return {
      candidates,
      // Only the smallest numbers differ in their grammar.
      identity: hashOf(/^[1-4]$/.test(form) ? form : lower.replace(/\d/g, '9')),
      shape: hashOf(shapeOf(form)),
      endings: [1, 2, 3].map((length) => hashOf(lower.slice(-length))),
      ambiguity: kinds.reduce(mix, 0),
      agreement: {
        genders: allowed('genders'),
        numbers: allowed('numbers'),
        persons: allowed('persons'),
      },
      isComma: form === ',',
    };
  };

  private evidenceFor(form: string): Evidence[] {
    const { dictionary, endings, tags } = this.knowledge;
    const all = new Map<string, Evidence>();
    const about = (lemma: string, tag: number) => {
      const key = `${tag} ${lemma}`;
      if (!all.has(key)) all.set(key, { lemma, tag, count: 0, listed: 'no', doubt: NOT_GUESSED });
      return all.get(key)!;
    };
    const lower = form.toLowerCase();
    const spellings = new Set([form, form.charAt(0) + lower.slice(1), lower]);
    for (const spelling of spellings) {
      const known = new Set<Evidence>();
      for (const [, lemma, tag, count] of this.seen.get(spelling) ?? []) {
        known.add(about(lemma, tag));
        about(lemma, tag).count += count;
      }
      for (const { lemma, tag, isPartial } of dictionary.analyse(spelling)) {
        const evidence = about(lemma, tag);
        known.add(evidence);
        if (evidence.listed !== 'fully') evidence.listed = isPartial ? 'partly' : 'fully';
      }
      if ([...known].some(({ listed, count }) => listed === 'fully' || count >= WELL_KNOWN))
        continue;
      if (spelling !== form && spelling !== lower) continue;
      // Any word may be somebody's name, but the commonest hardly are.
      if (spelling !== lower && this.seen.get(lower)?.some((each) => each[3] >= 4 * WELL_KNOWN))
        continue;
      const guesses = guess(endings, spelling);
      guesses.push(...dictionary.prefixed(spelling, (rest) => guess(endings, rest)));
      for (const { lemma, tag, doubt } of guesses) {
        // *Cray* is no form of *Craa*.
        if (lemma === spelling || this.lemmaEnds.has(endOf(lemma))) about(lemma, tag).doubt = doubt;
      }
    }
    // A treebank may be too small to have a word of this shape.
    if (all.size === 0)
      about(
        form,
        Math.max(
          0,
          tags.findIndex(({ upos }) => upos === (shapeOf(form) === '.' ? 'PUNCT' : 'NOUN')),
        ),
      );
    return [...all.values()];
  }
}
