import { analysisFeatures, morphologyOf, plainLemma, uposOf } from '../../corpus/morphology';
import type { Analysis, Word } from '../../corpus/sentence';
import { VOCABULARY } from '../../corpus/vocabulary';
import { BoundedMemo } from '../../common/bounded-memo';
import { allowedAt } from '../../unification/paths';
import { optionsOf, path, type Structure } from '../../unification/structure';

/** One analysis of a word, or a node that a rule derives. */
export interface Node {
  /** Of the word, or of the word that heads the derived node. */
  readonly position: number;
  readonly choice: number;
  /** A derived node's name. */
  readonly label?: string;
  /** By the index of the attribute; several where the tag is ambiguous. */
  readonly values: readonly (readonly string[])[];
  /** The analyses of all the words around it. */
  readonly words: readonly (readonly Node[])[];
  /** By template: whether it fits, once that is known. */
  readonly fitted: (boolean | undefined)[];
  /** By named condition and stage of the estimate, likewise. */
  readonly truths: (number | undefined)[];
  /** By template: how many words before each place fit. The whole sentence shares it. */
  readonly counts: (number[] | undefined)[];
}

export interface Template {
  readonly id: number;
  readonly test: (node: Node) => boolean;
}

/** The value of an attribute that is absent. It agrees with any other. */
export const NONE = 'none';
export const ABSENT = [NONE];

const SHARED = 'cat morfcat agr.case agr.gend agr.num agr.pers tense degree neg voice'.split(' ');
const PATHS = SHARED.map(path);
export const ATTRIBUTES = [
  ...SHARED.map((name) => name.replace('agr.', '')),
  ...'kind lemma form shape upos feats POS REPR'.split(' '),
];

/** The paper's names for shared attributes. */
export const ALIASES = new Map(Object.entries({ CAS: 'case', GEND: 'gend', NMB: 'num' }));

const POS = new Map(Object.entries({ noun: 'N', adj: 'A', verb: 'V' }));
const kindOf = (morfcat: string) => morfcat.slice(morfcat.indexOf('(') + 1, -1);
const listed = (attribute: string) => VOCABULARY.get(attribute)!;

/** For the attributes whose values can be listed, so that a misspelt one is noticed. */
export const KNOWN_VALUES = new Map(
  Object.entries({
    cat: listed('cat'),
    kind: listed('morfcat').map(kindOf),
    case: [...listed('case'), 'par'],
    gend: listed('gend'),
    num: listed('num'),
    pers: listed('pers'),
    shape: 'upper capital lower digits other latin'.split(' '),
  }).map(([name, values]) => [name, [...values, NONE]]),
);

const MAX_ANALYSES = 48;
const byTag = new BoundedMemo<Structure, string[][]>(10_000);

export function nodesOf(words: readonly Word[], templates: number): Node[][] {
  const counts = new Array<undefined>(templates);
  const nodes: Node[][] = [];
  words.forEach(({ form, analyses }, position) => {
    nodes.push(
      analyses.slice(0, MAX_ANALYSES).map((analysis, choice) => {
        const [values, fitted] = [valuesOf(form, analysis), new Array<undefined>(templates)];
        return { position, choice, values, words: nodes, fitted, truths: [], counts };
      }),
    );
  });
  return nodes;
}

export function fits(node: Node, template: Template | undefined): boolean {
  return !template || (node.fitted[template.id] ??= template.test(node));
}

/** How many words between the two nodes have an analysis that fits. */
export function countBetween(a: Node, b: Node, template: Template): number {
  const before = (a.counts[template.id] ??= runningCounts(a.words, template));
  const from = Math.min(a.position, b.position) + 1;
  return Math.max(0, before[Math.max(a.position, b.position)]! - before[from]!);
}

function runningCounts(words: Node['words'], template: Template): number[] {
  const before = [0];
  for (const nodes of words)
    before.push(before.at(-1)! + Number(nodes.some((node) => fits(node, template))));
  return before;
}

function valuesOf(form: string, analysis: Analysis): string[][] {
  // Only in a Brno tag can the form change the subclass.
  const { tagset, features } = morphologyOf(analysis);
  const shared = byTag.get(tagset === 'brno' ? analysisFeatures(form, analysis) : features, read);
  const [cat, kind] = [shared[0]![0]!, kindOf(shared[1]![0]!)];
  const isParticiple =
    /^verbal_|^particpassive/.test(kind) ||
    (cat === 'adj' && analysis.feats.includes('VerbForm=Part'));
  const verbForm = kind === 'infin' ? 'inf' : kind.startsWith('transgr') ? 'ger' : 'fin';
  return [
    ...shared,
    [kind],
    [plainLemma(form, analysis).toLowerCase()],
    [form.toLowerCase()],
    /[a-z]/i.test(form) ? [shapeOf(form), 'latin'] : [shapeOf(form)],
    [uposOf(form, analysis) || NONE],
    analysis.feats ? analysis.feats.split('|') : ABSENT,
    [isParticiple ? 'V' : (POS.get(cat) ?? cat.toUpperCase())],
    [isParticiple ? 'part' : cat === 'verb' ? verbForm : NONE],
  ];
}

function read(features: Structure): string[][] {
  return PATHS.map((each) =>
    optionsOf(allowedAt(features, each)).map((value) =>
      value.kind === 'matrix' ? NONE : value.text,
    ),
  );
}

function shapeOf(form: string): string {
  if (/^\p{Lu}{2,}$/u.test(form)) return 'upper';
  if (/^\p{Lu}/u.test(form)) return 'capital';
  if (/^\p{L}/u.test(form)) return 'lower';
  return /^\d/.test(form) ? 'digits' : 'other';
}
