import { groupBy } from '../../common/collections';
import type { ValencyLanguage } from '../../languages/valency';
import { headwordOf, type ValencySlot } from '../../lexicon/entries/entry';
import { isActant, NO_FUNCTOR } from '../../lexicon/entries/functors';
import { KNOWN_VERBS } from '../../lexicon/government/government-reader';
import {
  belongs,
  DEGREES,
  FIRST_WEAK,
  meaningOf,
  type GovernmentTable,
  type Ground,
  type Meaning,
  type TableRule,
} from '../../lexicon/government/government-table';
import { printSlots } from '../../lexicon/entries/notation';
import type { Governor } from '../rule-language';
import { acceptance } from './acceptance';
import { isPrepositional, type Head, type Phrase } from './phrase';

/** How one word governs one phrase. */
export interface Government {
  /** An index of `DEGREES`. */
  readonly degree: number;
  readonly ground: Exclude<Ground, 'nearer'>;
  readonly reason: string;
  /** Absent for an object, whose meaning is the governor's business. */
  readonly meaning?: Meaning;
  readonly rule?: TableRule;
}

const LAST_WEAK = DEGREES.length - 1;

/** The slots that give α, β and γ, in that order. Any further ones share γ. */
function strongSlots(frame: readonly ValencySlot[]): ValencySlot[] {
  const slots = frame.filter(({ functor }) => functor !== 'ACT' && functor !== NO_FUNCTOR);
  return ['obl', 'opt'].flatMap((type) => slots.filter((slot) => slot.type === type));
}

/** Reads degrees of government from the dictionary and, where that is silent, from the table. */
export class Valency {
  private readonly entries: ReadonlyMap<string, readonly Governor[]>;

  constructor(
    private readonly table: GovernmentTable,
    dictionary: readonly Governor[],
    private readonly language: ValencyLanguage,
  ) {
    this.entries = groupBy(dictionary, ({ lemma, partOfSpeech }) => `${partOfSpeech} ${lemma}`);
  }

  /** `isTaken`: the head has another phrase of this form, which fills its strong valency. */
  of(head: Head, phrase: Phrase, isTaken: boolean): Government | undefined {
    const meaning = meaningOf(this.table.meanings, phrase.form, { lemma: phrase.lemma }, head);
    const own = this.ownEntries(head);
    // *Čekání* keeps the prepositions of *čekat*, but not its bare cases.
    const verbs = own.length === 0 && isPrepositional(phrase) ? head.verbs : [];
    const entries = [...own, ...verbs.flatMap((verb) => this.entries.get(`verb ${verb}`) ?? [])];
    const strong = isTaken
      ? undefined
      : (byEntries(entries, phrase, meaning) ??
        (own.length === 0 ? this.byTable(head, verbs, phrase) : undefined));
    if (strong) return strong;
    const weak = meaning && this.weakly(head, entries, meaning);
    return weak?.ground === 'named' ? weak : (this.asVerbal(head, phrase, meaning) ?? weak);
  }

  private asVerbal(head: Head, phrase: Phrase, meaning?: Meaning): Government | undefined {
    if (!isPrepositional(phrase) || phrase.words[0] !== head.word + 1) return undefined;
    const rule = this.table.verbal.find(({ governors }) => belongs(head, governors));
    if (!rule || head.partOfSpeech === 'verb') return undefined;
    const rank = this.table.weak.findIndex((functors) => functors.includes(meaning?.functor ?? ''));
    const degree = rank < 0 ? LAST_WEAK : FIRST_WEAK + rank;
    return { degree, ground: 'named', reason: 'it has the valencies of a verb', meaning, rule };
  }

  private ownEntries({ partOfSpeech = 'verb', plainLemma, reflexive }: Head): Governor[] {
    const all = this.entries.get(`${partOfSpeech} ${plainLemma}`) ?? [];
    const exact = all.filter((entry) =>
      reflexive ? entry.reflexive.includes(reflexive) : !/^s/.test(entry.reflexive),
    );
    // With no reflexive entry, the clitic is an object or marks the passive.
    return exact.length > 0 ? exact : all.filter((entry) => entry.reflexive === '');
  }

  private byTable(head: Head, verbs: readonly string[], { form }: Phrase): Government | undefined {
    const governs = (lemma: string, clitic: string) =>
      this.language.governmentOf({ lemma, clitic }, form) === 'listed';
    const isKnown =
      (head.partOfSpeech === 'verb' && governs(head.plainLemma, head.reflexive)) ||
      verbs.some((verb) => governs(verb, '') || governs(verb, this.language.passiveClitic));
    const rule = this.table.strong
      .get(form)
      ?.find(
        ({ governors }) =>
          belongs(head, governors) ||
          verbs.some((verb) => governors.members.has(verb)) ||
          (isKnown && governors.members.has(KNOWN_VERBS)),
      );
    return rule && { degree: 0, ground: 'strong', reason: `the table has it with ${form}`, rule };
  }

  private weakly(head: Head, entries: Governor[], meaning: Meaning): Government | undefined {
    const typical = entries
      .flatMap(({ frames }) => frames)
      .map((frame) => frame.filter(({ type }) => type === 'typ'))
      .filter(({ length }) => length > 0);
    const weak = (rank: number, ground: Government['ground'], reason: string) => {
      const degree = Math.min(FIRST_WEAK + rank, LAST_WEAK);
      return { degree, ground, reason, meaning, rule: meaning };
    };
    const ranks = typical
      .map((slots) => slots.findIndex((slot) => hasMeaning(slot, meaning)))
      .filter((rank) => rank >= 0);
    if (ranks.length > 0) return weak(Math.min(...ranks), 'named', 'a typical slot of its entry');

    const rank = this.table.weak.findIndex((functors) => functors.includes(meaning.functor));
    const usual = rank < 0 || typical.length > 0 ? LAST_WEAK : rank;
    if (meaning.governors) return weak(usual, 'named', 'the row names this governor');
    const hasValency = head.partOfSpeech === 'verb' || entries.length > 0;
    if (!hasValency || rank < 0 || typical.length > 0) return undefined;
    return weak(rank, 'weak', 'the usual order of meanings');
  }
}

function hasMeaning({ functor }: ValencySlot, meaning: Meaning | undefined): boolean {
  return functor === meaning?.functor || (functor === 'DIR' && /^DIR/.test(meaning?.functor ?? ''));
}

/** By whichever frame governs the phrase most strongly. */
function byEntries(
  entries: readonly Governor[],
  phrase: Phrase,
  meaning: Meaning | undefined,
): Government | undefined {
  const hasForm = acceptance(phrase.slot);
  const fits = (slot: ValencySlot) => {
    if (slot.forms.length === 0 && !isActant(slot.functor)) return hasMeaning(slot, meaning);
    // An idiom governs its own noun only.
    const isOwn = () => slot.forms.some((form) => form.includes(phrase.lemma));
    return hasForm(slot) && (slot.functor !== 'DPHR' || isOwn());
  };
  let best: Government | undefined;
  for (const entry of entries) {
    for (const slots of entry.frames.map(strongSlots)) {
      const rank = slots.findIndex(fits);
      const degree = Math.min(rank, FIRST_WEAK - 1);
      if (rank < 0 || (best && best.degree <= degree)) continue;
      const slot = slots[rank]!;
      const reason = `${printSlots([slot])} in the entry ${headwordOf(entry)}`;
      const row = hasMeaning(slot, meaning) ? meaning : undefined;
      best = { degree, ground: 'strong', reason, meaning: row, rule: row };
    }
  }
  return best;
}
