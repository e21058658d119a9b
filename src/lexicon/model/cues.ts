import { BoundedMemo } from '../../common/bounded-memo';
import { VERB, VERB_TRAITS, WORD, WORD_TRAITS } from '../../frames/traits';
import type { UsualFunctor, ValencyLanguage, Verb } from '../../languages/valency';
import { meaningOf, type Meaning, type Meanings } from '../government/government-table';
import type { Clause, Member } from './clause';
import { joined, level, traitNamer } from './facts';
import {
  FUNCTOR_OF,
  HEADWORD,
  PASSIVE,
  roleInFrame,
  ROLES,
  rolesOf,
  STRAY,
  type ByRole,
} from './roles';
import { zeros, type Cues } from './learning/weights';

const CAPACITY = 30_000;
/** A role's first score follows its functor's share of the form, but is never quite ruled out. */
const BY_FORM = { weight: 0.6, unseen: 0.003, uncounted: -2, inFrame: 0.2, stray: -1 };
/** What a list adds to the score of a functor, even for a row or a verb that the training never met. */
const BY_LIST = { meaning: 1.5, kind: 2.5, firm: 7, idiom: 7 };
/** The training text lacks these labels, and they leave no doubt. */
const BY_RELATION = new Map([
  ['obl:agent', roleInFrame('ACT')!],
  ['advcl:pred', ROLES.indexOf('COMPL')],
]);
const NEVER = -100;
/** Aspect partners mostly share this many letters. */
const STEM = 5;
/** The traits of a word that can change its functor beside one verb. */
const TELLING =
  WORD.animate |
  WORD.proper |
  WORD.relative |
  WORD.counted |
  WORD.numeral |
  WORD.disagrees |
  WORD.quoted;
const OBJECTS = new Set(['obj', 'ccomp', 'xcomp', 'nsubj:pass', 'csubj:pass']);
const REACHES = { limits: [2, 4, 8], names: ['just', 'shortly', 'well', 'far'] };

const traitsOfWord = traitNamer(WORD_TRAITS, 'word');
export const traitsOfVerb = traitNamer(VERB_TRAITS, 'verb');

/** An adverb's slot names its lemma, and no shipped weight may. */
export function headOfForm({ form, shape }: Member): string {
  return shape === 'adverb' ? shape : form;
}

export function headsOf(member: Member): string[] {
  return [headOfForm(member), joined(member.shape, member.relation)];
}

/** By these, a treebank's labels are trusted beyond a parser's. */
export function cuesOfTreebank({ passive }: Clause, member: Member): Cues {
  return {
    heads: headsOf(member),
    facts: ['always', joined(passive ? 'passive' : 'active', member.relation)],
  };
}

interface KnownVerb {
  readonly kinds: readonly string[];
  /** As the classes of a table of government name it. */
  readonly term: { readonly lemma: string; readonly partOfSpeech: 'verb' };
  /** By a member's voice, relation and form. */
  readonly facts: BoundedMemo<string, readonly string[]>;
}

/** Says what is known of a member from its sentence and the language's lists. */
export class CueReader {
  private readonly ofForms = new BoundedMemo<string, ByRole>(CAPACITY);
  private readonly ofWords = new BoundedMemo<string, readonly string[]>(CAPACITY);
  private readonly verbs = new BoundedMemo<string, KnownVerb>(CAPACITY);
  private readonly lists = new BoundedMemo<string, readonly string[]>(CAPACITY);

  constructor(
    private readonly language: ValencyLanguage,
    private readonly meanings: Meanings,
  ) {}

  /** The scores by the form and the lists, and the cues by which the weights then correct them. */
  read(clause: Clause, member: Member): { start: ByRole; cues: Cues } {
    const { complement, relation, form, slot } = member;
    const { occurrence, passive, verb } = clause;
    const known = this.knownOf(verb);
    const kinds = this.kindsOf(complement.lemma);
    const inVoice = joined(passive ? 'passive' : 'active', relation);
    const start = this.ofForms.get(slot, () => this.scoresByForm(slot)).slice();
    const facts: (string | readonly string[])[] = [
      known.facts.get(joined(inVoice, form), () =>
        this.shared([inVoice, ...this.factsOfVerb(verb, member)]),
      ),
      kinds,
      traitsOfWord(complement.traits),
      traitsOfVerb((occurrence.traits ?? 0) & ~VERB.trusted),
      ...factsOfPlace(clause, member),
    ];
    if (complement.timeForm) facts.push('a time expression');
    for (const ofVerb of known.kinds)
      for (const ofWord of kinds) facts.push(joined(ofVerb, ofWord));

    const meaning = this.meaningOf(clause, member);
    if (meaning) {
      const namesWords = Boolean(meaning.fillers ?? meaning.governors);
      facts.push(joined(namesWords ? 'meaning by words' : 'meaning by form', meaning.functor));
      if (namesWords) for (const role of rolesOf(meaning.functor)) start[role]! += BY_LIST.meaning;
    }
    const usual = this.usualFunctorOf(clause, member);
    if (usual) {
      start[roleInFrame(usual.functor)!]! += usual.isFirm ? BY_LIST.firm : BY_LIST.kind;
      if (!usual.isFirm) facts.push(joined('usually', usual.functor));
    }
    if (this.language.isIdiom(verb, form, complement.lemma))
      start[roleInFrame('DPHR')!]! += BY_LIST.idiom;
    const named = BY_RELATION.get(relation);
    if (named !== undefined) start[named]! += BY_LIST.firm;
    return { start, cues: { heads: headsOf(member), facts } };
  }

  /** Those that name the very words, and so can only be learned from the user's own data. */
  cuesOfWords({ verb, members, occurrence }: Clause, member: Member): Cues {
    const { complement, relation } = member;
    const headword = `verb ${verb.lemma} ${verb.clitic}`;
    const stem = `stem ${verb.lemma.slice(0, STEM)} ${verb.clitic}`;
    const word = `word ${complement.lemma}`;
    const side = complement.word < occurrence.word ? 'before' : 'after';
    const others = members.filter((other) => other !== member && other.shape !== 'adverb');
    return {
      heads: [member.form, joined(member.shape, relation)],
      facts: [
        joined('as', relation),
        word,
        headword,
        `${headword} ${word}`,
        stem,
        `${stem} as ${relation}`,
        `${stem} ${side}`,
        `${word} ${side}`,
        ...traitsOfWord((complement.traits ?? 0) & TELLING).map((trait) => `${stem} ${trait}`),
        ...others.map((other) => `${word} beside ${other.form}`),
        ...this.kindsOf(complement.lemma).map((kind) => `${stem} word ${kind}`),
        ...others.map(({ form }) => `${stem} beside ${form}`),
        ...this.knownOf(verb).kinds.flatMap((kind) => [kind, `${kind} ${word}`]),
      ],
    };
  }

  kindsOf(lemma: string): readonly string[] {
    return this.ofWords.get(lemma, () => this.language.kindsOfWord(lemma));
  }

  meaningOf({ verb }: Clause, { form, complement }: Member): Meaning | undefined {
    return meaningOf(this.meanings, form, complement, this.knownOf(verb).term);
  }

  usualFunctorOf({ verb, members }: Clause, member: Member): UsualFunctor | undefined {
    if (this.knownOf(verb).kinds.length === 0) return undefined;
    const { slot, form, complement } = member;
    const beside = members.filter((other) => other !== member).map((other) => other.form);
    return this.language.usualFunctorOf(
      verb,
      { slot, form, kinds: this.kindsOf(complement.lemma) },
      beside,
    );
  }

  /** Many verbs have the same facts, and one list has its weights summed once. */
  private shared(facts: readonly string[]): readonly string[] {
    return this.lists.get(facts.join('\n'), () => facts);
  }

  private knownOf(verb: Verb): KnownVerb {
    const { lemma, clitic } = verb;
    return this.verbs.get(clitic ? joined(clitic, lemma) : lemma, () => ({
      kinds: this.language.kindsOfVerb(verb),
      term: {
        lemma: clitic === this.language.passiveClitic ? `${lemma}_${clitic}` : lemma,
        partOfSpeech: 'verb',
      },
      facts: new BoundedMemo(CAPACITY),
    }));
  }

  private scoresByForm(slot: string): ByRole {
    const { shares } = this.language.priorOf(slot);
    const scores = zeros(ROLES.length);
    FUNCTOR_OF.forEach((functor, role) => {
      const share = (shares.get(functor) ?? 0) * (ROLES[role] === functor ? 1 : BY_FORM.inFrame);
      scores[role] =
        BY_FORM.weight * Math.log(share + BY_FORM.unseen) + (share > 0 ? 0 : BY_FORM.uncounted);
    });
    scores[STRAY] = BY_FORM.stray;
    scores[HEADWORD] = this.language.clitics.has(slot) ? 0 : NEVER;
    scores[PASSIVE] = slot === this.language.passiveClitic ? 0 : NEVER;
    return scores;
  }

  private factsOfVerb(verb: Verb, { shape, form, relation }: Member): string[] {
    const { language } = this;
    const { kinds } = this.knownOf(verb);
    const reflexive = shape === 'clitic' && { ...verb, clitic: form };
    const government = `government ${language.governmentOf(verb, form)}${reflexive ? `, reflexive ${language.governmentOf(reflexive, '')}` : ''}`;
    return [
      'always',
      `as ${relation}`,
      government,
      `${government} ${relation}`,
      `clitic ${verb.clitic || 'none'}`,
      ...(kinds.length > 0 ? kinds : ['a verb of no kind']),
      ...language.buildOfVerb(verb),
      ...(reflexive
        ? [`a reflexive of ${this.knownOf(reflexive).kinds.length > 0 ? 'some' : 'no'} kind`]
        : []),
    ];
  }
}

/** Where the member stands, and beside what. */
function factsOfPlace(clause: Clause, member: Member): string[] {
  const { word } = member.complement;
  const distance = word - clause.occurrence.word;
  const facts = member.isDirect ? factsOfDirect(clause, member) : [];
  const add = (fact: string) => facts.includes(fact) || facts.push(fact);
  if (word >= 0)
    add(
      joined(
        REACHES.names[level(Math.abs(distance), REACHES.limits)]!,
        distance < 0 ? 'before' : 'after',
      ),
    );
  let hasObject = false;
  for (const other of clause.members) {
    if (other === member) continue;
    hasObject ||= OBJECTS.has(other.relation);
    if (other.shape === 'adverb' || other.complement.timeForm) continue;
    if (other.form === member.form)
      add(other.complement.word < word ? 'after its like' : 'before its like');
    else if (other.relation !== 'advcl') add(joined('beside', other.form));
    if (other.relation !== 'obl') add(joined('beside', other.relation));
  }
  add(hasObject ? 'beside an object' : 'with no other object');
  return facts;
}

/** Those that tell whether a word's subject and object forms can look alike. */
const INFLECTION = WORD.animate | WORD.feminine | WORD.plural | WORD.relative;

/** Taggers mistake subjects and objects for each other. Order and agreement then tell them apart. */
function factsOfDirect({ members, occurrence, passive }: Clause, member: Member): string[] {
  const standingOf = ({ complement: { word, traits = 0 } }: Member) => {
    const agreement =
      traits & WORD.agrees ? 'agrees' : traits & WORD.disagrees ? 'disagrees' : 'may agree';
    return joined(word < occurrence.word ? 'before' : 'after', agreement);
  };
  const own = joined(passive ? 'passive' : 'active', standingOf(member));
  const rival = members.find((other) => other !== member && other.isDirect);
  return [
    joined(own, rival ? joined(joined('against', rival.form), standingOf(rival)) : 'alone'),
    traitsOfWord((member.complement.traits ?? 0) & INFLECTION).reduce(
      (all, trait) => joined(all, trait),
      joined(own, 'as'),
    ),
  ];
}
