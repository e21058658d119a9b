import { getOrAdd } from '../common/collections';
import { morphologyOf, valuesAt } from '../corpus/morphology';
import { fieldValue, type Analysis } from '../corpus/sentence';
import { path } from '../unification/structure';
import { hashOf } from './hash';

export type Columns = Pick<Analysis, 'upos' | 'tag' | 'feats'>;

/** All that an analysis says besides its lemma, as the one string by which models know it. */
export function tagName({ upos, tag, feats }: Columns): string {
  return `${upos}\t${tag}\t${feats}`;
}

const CASES = 'nom aku gen dat lok instr vok'.split(' ');
/** Other cases than these share the remaining numbers by their hashes. */
export const MAX_CASES = 64;
export const [NOMINATIVE, ACCUSATIVE, GENITIVE, DATIVE] = [1, 2, 3, 4];

/** A tag, read as the parsers read it, whatever its tagset. */
export class Tag {
  readonly columns: Columns;
  readonly upos: string;
  /** 0 where it has none. */
  readonly case: number;

  // Ever coarser views, as hashes. What is learned of a coarse one serves all the tags that share it.
  readonly whole: number;
  readonly inflection: number;
  readonly kindAndCase: number;
  readonly kind: number;
  readonly partOfSpeech: number;

  readonly isNominal: boolean;
  readonly isModifier: boolean;
  readonly isVerbal: boolean;
  /** Finite, or a participle that can be a clause's only verb. */
  readonly isPredicate: boolean;
  readonly opensClause: boolean;
  readonly isReflexive: boolean;
  readonly isQuantifier: boolean;
  readonly isShortParticiple: boolean;

  // Sets of values, a bit for each. They are empty where the tag does not say.
  readonly genders: number;
  readonly numbers: number;
  readonly persons: number;

  constructor(readonly name: string) {
    const [upos = '', tag = '', feats = ''] = name.split('\t');
    this.columns = { upos, tag, feats };
    this.upos = upos;
    const { features, morfcat, cases, isFinite, isRelative } = morphologyOf({
      layer: '',
      lemma: '',
      ...this.columns,
    });
    const bits = (place: string, all: readonly string[]) =>
      valuesAt(features, path(place)).reduce(
        (set, value) => set | (1 << (all.includes(value) ? all.indexOf(value) : all.length)),
        0,
      );
    this.case = caseNumber(cases.join());
    this.genders = bits('agr.gend', ['masc', 'inanim', 'fem', 'neut']);
    this.numbers = bits('agr.num', ['sg', 'pl']);
    this.persons = bits('agr.pers', ['first', 'second', 'third']);

    // Other languages have verb forms for which Prague has no subclass.
    const verbForm = fieldValue(feats, 'VerbForm') ?? '';
    const kind = `${upos === 'PROPN' ? 'NOUN' : upos} ${morfcat.replace('vocalised', 'prep')} ${verbForm}`;
    this.whole = hashOf(name);
    this.inflection = hashOf(`${kind} ${this.genders} ${this.numbers} ${this.persons}`) + this.case;
    this.kind = hashOf(kind);
    this.kindAndCase = this.kind + this.case;
    this.partOfSpeech = hashOf(upos);

    this.isNominal = ['NOUN', 'PROPN', 'PRON'].includes(upos);
    this.isModifier = ['ADJ', 'DET', 'NUM'].includes(upos);
    this.isShortParticiple = morfcat === 'verb(particpassive)';
    this.isVerbal = morfcat.startsWith('verb');
    this.isPredicate = (isFinite && verbForm !== 'Ger') || morfcat === 'verb(cond)';
    this.opensClause = upos === 'SCONJ' || isRelative;
    this.isReflexive = morfcat.startsWith('pron(refl');
    this.isQuantifier = /^numer\((low|high|indef|kolik|digits|fraction)\)/.test(morfcat);
  }
}

function caseNumber(name: string): number {
  if (!name || CASES.includes(name)) return CASES.indexOf(name) + 1;
  return CASES.length + 1 + (Math.abs(hashOf(name)) % (MAX_CASES - CASES.length - 1));
}

export type Agreeing = Pick<Tag, 'genders' | 'numbers' | 'persons'>;

const compare = (a: number, b: number) => (a === 0 || b === 0 ? 0 : a & b ? 1 : 2);

/** For gender and for number: whether either is silent, they agree, or they clash. */
export function concord(a: Agreeing, b: Agreeing): number {
  return 3 * compare(a.genders, b.genders) + compare(a.numbers, b.numbers);
}

/** The same, with case. */
export function agreement(a: Tag, b: Tag): number {
  return 3 * concord(a, b) + (a.case === 0 || b.case === 0 ? 0 : a.case === b.case ? 1 : 2);
}

export function canAgree(a: Agreeing, b: Agreeing): boolean {
  return compare(a.genders, b.genders) < 2 && compare(a.numbers, b.numbers) < 2;
}

/** Numbers the names of tags as they come, so that a model spells each only once. */
export class TagList {
  private readonly numbers: Map<string, number>;

  constructor(names: readonly string[] = []) {
    this.numbers = new Map(names.map((name, i) => [name, i]));
  }

  get names(): string[] {
    return [...this.numbers.keys()];
  }

  numberOf(name: string): number {
    return getOrAdd(this.numbers, name, () => this.numbers.size);
  }
}
