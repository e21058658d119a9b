import { morphologyOfForm } from '../corpus/morphology';
import { withField, type Analysis, type Sentence, type Word } from '../corpus/sentence';
import { stripLemma } from '../corpus/tagsets/prague';
import type { Splitting, Tagging, WrittenLemma } from '../languages/tagging';
import { Analyser, type Candidate } from './analyser';
import { Site } from './cues';
import { Dictionary } from './dictionary';
import { lacksLemma, lacksLemmas, lacksTags } from './gaps';
import { chancesOf, latticeOf } from './lattice';
import type { TaggerModel } from './model';
import { Tag } from './tag';

/** What MISC says of a word's old analyses. */
const STALE_FIELDS = ['LId', 'LGloss', 'LDeriv', 'LNumValue'];

export class Tagger {
  readonly splitting: Splitting;
  readonly tags: readonly Tag[];
  readonly dictionary: Dictionary;
  private readonly analyser: Analyser;

  constructor(
    readonly model: TaggerModel,
    /** Given for a built-in model. */
    readonly conventions?: Tagging,
  ) {
    const { tags, dictionary, seen, endings, splitting } = model.vocabulary;
    this.splitting = conventions?.splitting ?? splitting;
    this.tags = tags.map((name) => new Tag(name));
    this.dictionary = new Dictionary(dictionary);
    this.analyser = new Analyser({ tags: this.tags, dictionary: this.dictionary, seen, endings });
  }

  /** The sentence with new lemmas and tags. With `keepAll`, the chosen analysis is the first of many. */
  tag(sentence: Sentence, keepAll = false): Sentence {
    const ranked = this.rank(sentence.words.map(({ form }) => form));
    const words = sentence.words.map((word, place) => {
      const misc = STALE_FIELDS.reduce((rest, key) => withField(rest, key, undefined), word.misc);
      return this.analysed({ ...word, misc }, ranked[place]!, keepAll);
    });
    return { ...sentence, words };
  }

  /** Gives the sentence lemmas if it has none, and tags if it has none. What it has stays, and guides the rest. */
  complete(sentence: Sentence, keepAll = false): Sentence {
    const [needsLemmas, needsTags] = [lacksLemmas(sentence), lacksTags(sentence)];
    if (needsLemmas === needsTags) return needsTags ? this.tag(sentence, keepAll) : sentence;
    const ranked = this.rank(sentence.words.map(({ form }) => form));
    const words = sentence.words.map((word, place) =>
      needsTags
        ? this.withTags(word, ranked[place]!, keepAll)
        : lacksLemma(word)
          ? this.withLemmas(word, ranked[place]!)
          : word,
    );
    return { ...sentence, words };
  }

  /** Each word's candidates, from the likeliest in this sentence down. */
  rank(words: readonly string[]): Candidate[][] {
    const forms = words.map((form) => this.analyser.analyse(form));
    const lattice = latticeOf(Site.allOf(forms), this.model.weights);
    return forms.map(({ candidates }, place) => {
      const chances = chancesOf(lattice[place]!, candidates);
      return [...chances.keys()]
        .sort((a, b) => chances[b]! - chances[a]!)
        .map((i) => candidates[i]!);
    });
  }

  private analysed(word: Word, ranked: readonly Candidate[], keepAll: boolean): Word {
    const kept = keepAll
      ? ranked.filter(({ isLongShot }, i) => i === 0 || !isLongShot)
      : ranked.slice(0, 1);
    const written = kept.map((each) => this.written(word, each));
    const analyses = kept.map(({ tag }, i) => ({
      layer: '',
      lemma: written[i]!.lemma,
      ...tag.columns,
    }));
    return { ...word, analyses, misc: withOrigin(word.misc, written) };
  }

  private withTags(word: Word, ranked: readonly Candidate[], keepAll: boolean): Word {
    const own = word.analyses[0]!;
    const lemma = stripLemma(own.lemma, word.form).toLowerCase();
    const fitting = ranked.filter((each) =>
      [each, this.written(word, each)].some((one) => one.lemma.toLowerCase() === lemma),
    );
    const tagged = this.analysed(word, fitting.length > 0 ? fitting : ranked, keepAll);
    const analyses = tagged.analyses.map((each) => ({
      ...each,
      layer: own.layer,
      lemma: own.lemma || each.lemma,
    }));
    return { ...tagged, analyses };
  }

  private withLemmas(word: Word, ranked: readonly Candidate[]): Word {
    const written = word.analyses.map((own) => {
      const likenesses = ranked.map(({ tag }) =>
        likeness(word.form, own, { ...own, ...tag.columns }),
      );
      return this.written(word, ranked[likenesses.indexOf(Math.max(...likenesses))]!);
    });
    const analyses = word.analyses.map((own, i) => ({ ...own, lemma: written[i]!.lemma }));
    return { ...word, analyses, misc: withOrigin(word.misc, written) };
  }

  private written({ form }: Word, { lemma, tag }: Candidate): WrittenLemma {
    return this.conventions?.writtenLemma(form, lemma, tag.columns.tag) ?? { lemma };
  }
}

function withOrigin(misc: string, lemmas: readonly WrittenLemma[]): string {
  const origin = lemmas.find(({ derivedFrom }) => derivedFrom)?.derivedFrom;
  return origin ? withField(misc, 'LDeriv', origin) : misc;
}

/** Of two tags in any tagsets. The part of speech counts for more than the case. */
function likeness(form: string, one: Analysis, other: Analysis): number {
  const [a, b] = [morphologyOfForm(form, one), morphologyOfForm(form, other)];
  return 2 * Number(a.cat === b.cat) + Number(a.cases.join() === b.cases.join());
}
