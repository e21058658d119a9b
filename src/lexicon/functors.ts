/** Each occurs at most once in a frame, and they are listed in this order. */
export const ACTANTS = ['ACT', 'ADDR', 'PAT', 'ORIG', 'EFF'];

/** The functors of PDT-Vallex and VALLEX, with what they mean. */
export const FUNCTORS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ACT: 'actor',
    ADDR: 'addressee',
    PAT: 'patient',
    ORIG: 'origin',
    EFF: 'effect',
    ACMP: 'accompaniment',
    AIM: 'purpose',
    APP: 'appurtenance',
    ATT: 'attitude',
    AUTH: 'author',
    BEN: 'beneficiary',
    CAUS: 'cause',
    CNCS: 'concession',
    COMPL: 'predicative complement',
    COND: 'condition',
    CONTRD: 'confrontation',
    CPHR: 'noun of a compound predicate',
    CPR: 'comparison',
    CRIT: 'criterion',
    DIFF: 'difference',
    DIR: 'direction, any',
    DIR1: 'where from',
    DIR2: 'which way',
    DIR3: 'where to',
    DPHR: 'part of an idiom',
    ETHD: 'ethical dative',
    EXT: 'extent',
    HER: 'heritage',
    ID: 'identity',
    INTF: 'false subject',
    INTT: 'intent',
    LOC: 'where',
    MANN: 'manner',
    MAT: 'material, partitive',
    MEANS: 'means',
    MOD: 'modality',
    OBST: 'obstacle',
    PARTL: 'interjection',
    RCMP: 'recompense',
    REG: 'regard',
    RESL: 'result',
    RESTR: 'restriction',
    RSTR: 'attribute',
    SUBS: 'substitution',
    TFHL: 'for how long',
    TFRWH: 'moved from when',
    THL: 'how long',
    THO: 'how often',
    TOWH: 'moved to when',
    TPAR: 'during what',
    TSIN: 'since when',
    TTILL: 'until when',
    TWHEN: 'when',
    VOCAT: 'address',
  }),
);

/** PDT-Vallex's functor for a constraint on the verb itself. */
export const NO_FUNCTOR = '---';

/** Free modifications that verbs of motion and position make obligatory. */
export const SPATIAL = ['DIR1', 'DIR2', 'DIR3', 'LOC'];

/** Parts of the predicate, which are known by their words and cannot be left out. */
export const PHRASAL = ['CPHR', 'DPHR'];

export function isActant(functor: string): boolean {
  return ACTANTS.includes(functor);
}

/** Actants first, in their order; the rest stay as they are. */
export function inFrameOrder<T extends { readonly functor: string }>(slots: readonly T[]): T[] {
  const rank = ({ functor }: T) => [...ACTANTS, functor].indexOf(functor);
  return slots.toSorted((a, b) => rank(a) - rank(b));
}
