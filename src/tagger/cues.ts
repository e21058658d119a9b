// What the model looks at. A cue is the place of a weight: the hash of a circumstance plus a view of
// the candidate's tag. A circumstance is hashed once for all candidates, and the weights of a word's
// cases are neighbours in memory. A change here makes trained models wrong, so it needs a new
// version of the model, and the old cues kept for the old.

import type { AnalysedForm, Candidate } from './analyser';
import { likeliest } from './clauses';
import { mix } from './hash';
import type { Memory } from './memory';
import { surroundingsOf, type Surroundings } from './surroundings';
import { agreement, canAgree, concord, MAX_CASES, type Tag } from './tag';

const mix3 = (a: number, b: number, c: number) => mix(mix(a, b), c);
const mix4 = (a: number, b: number, c: number, d: number) => mix(mix3(a, b, c), d);

/** A word in its sentence. */
export class Site {
  readonly form: AnalysedForm;
  /** Circumstances that go with a candidate's `inflection`. */
  readonly fine: readonly number[];
  /** Those that go with its `kindAndCase`. */
  readonly coarse: readonly number[];
  readonly wordBefore: number;
  private readonly next: AnalysedForm | undefined;
  private readonly position: number;

  static allOf(forms: readonly AnalysedForm[]): Site[] {
    return surroundingsOf(forms).map((around, place) => new Site(forms, place, around));
  }

  private constructor(
    forms: readonly AnalysedForm[],
    place: number,
    readonly around: Surroundings,
  ) {
    const form = (this.form = forms[place]!);
    this.wordBefore = forms[place - 1]?.identity ?? 0;
    this.next = forms[place + 1];
    const isFirst = place === 0 || likeliest(forms[place - 1]!).tag.upos === 'PUNCT';
    this.position = mix(form.shape, isFirst ? Math.min(place + 1, 3) : 0);
    const hasChoice = form.candidates.length > 1;
    const fine = [
      0,
      form.identity,
      ...form.endings,
      form.ambiguity,
      this.position,
      this.wordBefore,
      around.preposition,
    ];
    this.fine = hasChoice ? fine.map((value, i) => mix(100 + i, value)) : [];
    this.coarse = hasChoice
      ? circumstancesOf(forms, place, around).map((value, i) => mix(200 + i, value))
      : [];
  }

  /** Those that need more of the candidate than one view of its tag. */
  cuesOf({ tag, lemmaHash, source, share, lemmaShare }: Candidate): number[] {
    const { predicate, preposition, side, nextNoun, construction } = this.around;
    const { kindAndCase, inflection, partOfSpeech, whole } = tag;
    const stance = 2 * side + Number(preposition === 0);
    const ofSource = mix(source, partOfSpeech);
    return [
      whole,
      mix(whole, this.form.identity),
      source,
      ofSource,
      mix(ofSource, this.position),
      mix(6, share),
      mix(7, lemmaShare),
      mix3(8, lemmaShare, partOfSpeech),
      mix(lemmaHash, partOfSpeech),
      mix(lemmaHash, preposition) + kindAndCase,
      lemmaHash + tag.numbers,
      mix4(12, concord(tag, predicate), stance, predicate.persons) + kindAndCase,
      mix3(13, construction, stance) + inflection,
      mix(14, agreeing(tag, this.next)) + kindAndCase,
      mix(15, agreeing(tag, nextNoun)) + kindAndCase,
      mix(partOfSpeech, this.position),
      mix4(16, partOfSpeech, stance, this.around.rivals) + tag.case,
    ];
  }
}

/** What the other word most likely is, and whether it can agree with the tag. */
function agreeing(tag: Tag, other: AnalysedForm | undefined): number {
  if (!other) return 0;
  const agrees = other.candidates.some(
    (each) => each.tag.case === tag.case && canAgree(tag, each.tag),
  );
  return likeliest(other).tag.kind + Number(agrees);
}

function circumstancesOf(
  forms: readonly AnalysedForm[],
  place: number,
  around: Surroundings,
): number[] {
  const word = (offset: number) => forms[place + offset]?.identity ?? 0;
  const ambiguity = (offset: number) => forms[place + offset]?.ambiguity ?? 0;
  const shape = (offset: number) => forms[place + offset]?.shape ?? 0;
  const lemma = (offset: number) => forms[place + offset]?.candidates[0]!.lemmaHash ?? 0;
  const kind = (offset: number) => forms[place + offset]?.candidates[0]!.tag.kind ?? 0;
  const { verb, side, construction, rivals, nextNoun, preposition, clause, opener, nextOpener } =
    around;
  const bare = Number(preposition === 0);
  const stance = 2 * side + bare;
  return [
    0,
    word(0),
    ambiguity(0),
    word(-1),
    word(1),
    word(-2),
    word(2),
    lemma(-1),
    lemma(1),
    ambiguity(-1),
    ambiguity(1),
    ambiguity(2),
    forms[place + 1]?.endings[1] ?? 0,
    mix(word(-1), word(0)),
    mix(word(0), word(1)),
    mix(word(-2), word(-1)),
    mix(word(0), kind(1)),
    mix(kind(1), kind(2)),
    mix(kind(-1), kind(1)),
    mix(ambiguity(0), kind(1)),
    mix(ambiguity(0), kind(-1)),
    mix3(shape(-1), shape(0), shape(1)),
    mix(verb, preposition),
    mix(verb, stance),
    mix3(verb, construction, bare),
    mix(verb, word(0)),
    mix(nextNoun ? likeliest(nextNoun).lemmaHash : 0, word(0)),
    mix(nextNoun?.ambiguity ?? 0, word(0)),
    mix3(nextNoun?.endings[2] ?? 0, word(0), kind(-1)),
    mix(lemma(-1), word(0)),
    mix3(forms[place - 1]?.endings[1] ?? 0, kind(-1), word(0)),
    mix(construction, stance),
    mix3(construction, stance, rivals),
    mix(clause.kind, stance),
    mix(opener, stance),
    mix(nextOpener, stance),
    mix3(verb, nextOpener, bare),
  ];
}

/** A word in its sentence, after certain choices for the words before it. */
export class Prospect {
  /** Circumstances that go with a candidate's `kindAndCase`. */
  readonly coarse: readonly number[];
  private readonly others: readonly number[];

  constructor(
    private readonly site: Site,
    private readonly memory: Memory,
  ) {
    const { previous, beforePrevious, waiting, governed, lastNoun, headCase, roles } = memory;
    const { form, wordBefore, around } = site;
    const { predicate, side, construction, rivals, verb } = around;
    const ofPrevious = mix(20, previous.kindAndCase);
    this.coarse = [
      ofPrevious,
      mix(ofPrevious, beforePrevious),
      mix(ofPrevious, form.identity),
      mix(ofPrevious, form.ambiguity),
      mix3(21, governed, previous.kind),
      mix3(22, lastNoun.case, previous.kind),
      mix3(23, headCase, previous.partOfSpeech),
      mix3(24, previous.case, wordBefore),
    ];
    // Only a phrase's first word chooses its role; the others follow it.
    const follows = waiting.isModifier ? 1 : previous.isNominal ? 2 : 0;
    const role = mix4(30, Number(governed !== 0), follows, roles & 3);
    this.others = [
      mix(25, previous.inflection),
      mix(26, previous.kind),
      mix3(27, waiting.kind, previous.partOfSpeech),
      mix3(28, lastNoun.kind, wordBefore),
      mix(29, wordBefore),
      mix3(role, side, predicate.persons),
      mix4(role, side, construction, rivals),
      mix(role, verb),
      mix3(role + 1, rivals, predicate.persons),
      mix3(31, previous.partOfSpeech, previous.genders),
      mix3(32, Number(governed !== 0), waiting.isModifier ? -1 : roles),
      mix3(33, verb, governed || waiting.isModifier ? -1 : roles >> 2),
    ];
  }

  /** Those that need more of the tag than its kind and case. */
  cuesOf(tag: Tag): number[] {
    const { others, memory } = this;
    const asSubject = tag.case + MAX_CASES * concord(tag, this.site.around.predicate);
    const repeats =
      2 * Number(memory.headCase === tag.case) + Number(memory.lastNoun.case === tag.case);
    return [
      others[0]! + tag.inflection,
      others[1]! + tag.kind + agreement(memory.previous, tag),
      others[2]! + tag.kind + agreement(memory.waiting, tag),
      others[3]! + tag.kind + agreement(memory.lastNoun, tag),
      others[4]! + tag.kind + repeats,
      others[5]! + asSubject,
      others[6]! + tag.case,
      others[7]! + tag.case,
      others[8]! + tag.partOfSpeech + asSubject,
      others[9]! + tag.partOfSpeech + agreement(memory.previous, tag),
      others[10]! + tag.partOfSpeech + tag.case,
      others[11]! + tag.case,
    ];
  }
}
