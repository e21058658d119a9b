// Whether a label that a reviewer has typed exists: in Universal Dependencies, or in her corpus.
import { pairsIn, type Labels } from '../corpus/labels';
import { relationOf, UNIVERSAL_RELATIONS } from '../corpus/relations';
import type { Analysis } from '../corpus/sentence';
import { isPragueTag } from '../corpus/tagsets/prague';
import { PARTS_OF_SPEECH } from '../corpus/tagsets/universal';
import { UNIVERSAL_FEATURES } from '../corpus/tagsets/universal-features';
import { nearestAmong } from '../search/attributes';

export type LabelKind = 'relation' | keyof Pick<Analysis, 'upos' | 'tag' | 'feats'>;

export interface Objection {
  readonly message: string;
  /** The field's whole text, as it was probably meant. */
  readonly meant?: string;
}

const PRAGUE_FUNCTIONS =
  'Pred Sb Obj Adv Atr Atv Pnom Coord Apos ExD AuxC AuxG AuxK AuxP AuxR AuxT AuxV AuxX AuxY AuxZ';
/** The Czech parsers give them, so they are at home in a corpus that came with no trees. */
const USUAL_SUBTYPES = `acl:relcl advmod:emph aux:pass csubj:pass det:numgov det:nummod expl:pass
  expl:pv nsubj:pass nummod:gov obl:agent obl:arg`;

const FEATURE = /^[A-Z][A-Za-z\d]*(\[[a-z\d]+\])?=[A-Z\d][A-Za-z\d]*(,[A-Z\d][A-Za-z\d]*)*$/;

const union = (...lists: Iterable<string>[]) => [...new Set(lists.flatMap((list) => [...list]))];

export class LabelChecks {
  private readonly known: Readonly<Record<LabelKind, readonly string[]>>;

  constructor(
    labels: Labels,
    private readonly isPrague: boolean,
  ) {
    const own = labels.relations.filter((each) => /^[A-Z][a-z]/.test(each) === isPrague);
    const usual = isPrague
      ? PRAGUE_FUNCTIONS
      : `${[...UNIVERSAL_RELATIONS].join(' ')} ${USUAL_SUBTYPES}`;
    const features = [...labels.features, ...UNIVERSAL_FEATURES];
    this.known = {
      relation: union(own, usual.split(/\s+/)),
      upos: union(labels.upos, PARTS_OF_SPEECH),
      tag: [...labels.tags.keys()],
      feats: union(features.flatMap(([name, values]) => values.map((value) => `${name}=${value}`))),
    };
  }

  /** What the field's whole text may become, the corpus's commonest first. */
  completions(kind: LabelKind, typed: string): readonly string[] {
    if (kind !== 'feats') return this.known[kind];
    const done = typed.slice(0, typed.lastIndexOf('|') + 1);
    return this.known.feats.map((pair) => done + pair);
  }

  objectionTo(kind: LabelKind, text: string): Objection | undefined {
    if (kind === 'feats') return this.objectionToFeatures(text);
    const known = this.known[kind];
    if (!text || known.includes(text)) return undefined;
    if (kind === 'tag' && (known.length === 0 || isPragueTag(text))) return undefined;
    if (kind === 'relation' && this.isPrague && /^[A-Z]/.test(text) && relationOf(text).isKnown)
      return undefined;
    const noun = { relation: 'relation', upos: 'part of speech', tag: 'tag' }[kind];
    return { message: `This corpus has no ${noun} “${text}”.`, meant: nearestAmong(text, known) };
  }

  private objectionToFeatures(text: string): Objection | undefined {
    const pairs = text.split('|').filter(Boolean);
    const isKnown = (pair: string) =>
      this.known.feats.includes(pair) ||
      (FEATURE.test(pair) &&
        pairsIn(pair).every(([name, values]) =>
          values.split(',').every((value) => this.known.feats.includes(`${name}=${value}`)),
        ));
    const stray = pairs.find((pair) => !isKnown(pair));
    if (stray !== undefined) {
      const nearest = nearestAmong(stray, this.known.feats);
      const meant = pairs.map((pair) => (pair === stray ? nearest : pair)).join('|');
      return { message: `This corpus has no feature “${stray}”.`, meant };
    }
    const names = pairsIn(text).map(([name]) => name);
    const twice = names.find((name, i) => names.indexOf(name) < i);
    return twice
      ? { message: `${twice} is given twice. For two values write ${twice}=A,B.` }
      : undefined;
  }
}
