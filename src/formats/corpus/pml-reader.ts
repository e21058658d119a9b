import type { Sentence, Word } from '../../corpus/sentence';
import { InputError } from '../problem';
import { childOf, elementsIn, tidy, type XmlElement } from '../xml';
import {
  collect,
  idByLine,
  MAX_SENTENCE_WORDS,
  type Batch,
  type ReadOptions,
} from './corpus-format';
import { withFunctors } from './pml-functors';
import {
  membersOf,
  nodesOf,
  referencesOf,
  valueOf,
  type PmlLayer,
  type PmlNode,
} from './pml-nodes';
import { TagReader } from './tag-reader';
import { tagged, taggedWord } from './tagged-word';

export interface PmlFile {
  readonly name: string;
  readonly root: XmlElement;
}

/** The layers of one document of the Prague Dependency Treebank, 2.0 or later. */
type PmlDocument = Partial<Record<PmlLayer, PmlFile>> & { readonly m: PmlFile };

export function readPml(layers: PmlDocument, options: ReadOptions): Batch {
  const { w, m, a, t } = layers;
  const batch: Batch = { sentences: [], problems: [] };
  const reader = new PmlReader(layers, new TagReader(batch.problems, options.tagset));
  const treesBy = (file: PmlFile | undefined, reference: string) =>
    new Map(
      membersOf(childOf(file?.root, 'trees')).map((root) => [
        referencesOf(root, reference)[0] ?? idByLine(root.line),
        root,
      ]),
    );
  const analytical = treesBy(a, 's.rf');
  const deep = treesBy(t, 'atree.rf');
  const take = (trees: Map<string, XmlElement>, { attributes: { id = '' } }: XmlElement) => {
    const tree = trees.get(id);
    trees.delete(id);
    return tree;
  };

  for (const element of elementsIn(m.root, 's')) {
    const tree = take(analytical, element);
    const functors = tree && take(deep, tree);
    if (elementsIn(element, 'm').length === 0) continue;
    collect(batch, () =>
      tree && !options.ignoreTrees ? reader.parsed(element, tree, functors) : reader.flat(element),
    );
  }
  const leftOver = [
    [analytical, a, m, 'skipped', 'The tree'],
    [deep, t, a, 'repaired', 'The functors were left out: their tree'],
  ] as const;
  for (const [trees, file, below, outcome, what] of leftOver) {
    for (const [id, { line }] of trees) {
      const cause = `${what} belongs to "${id}", which is not in ${below?.name ?? 'the files'}.`;
      batch.problems.push({ file: file?.name, line, outcome, cause });
    }
  }
  if (w && reader.lacksTokens) {
    const cause = `Some words are not in ${w.name}, so each is taken to have a space after it.`;
    batch.problems.push({ line: 1, outcome: 'repaired', cause });
  }
  return {
    ...batch,
    problems: batch.problems.map((each) => ({ ...each, file: each.file ?? m.name })),
  };
}

class PmlReader {
  lacksTokens = false;
  private readonly tokens: ReadonlyMap<string | undefined, XmlElement>;

  constructor(
    private readonly layers: PmlDocument,
    private readonly tags: TagReader,
  ) {
    this.tokens = byId(layers.w ? elementsIn(layers.w.root, 'w') : []);
  }

  flat(element: XmlElement): Sentence {
    return sentenceOf(
      element,
      elementsIn(element, 'm').map((m) => this.word(m)),
    );
  }

  parsed(element: XmlElement, root: XmlElement, functors: XmlElement | undefined): Sentence {
    const fail = (cause: string, { line }: XmlElement): never => {
      throw new InputError(cause, line, this.layers.a?.name);
    };
    const orderOf = ({ element }: PmlNode) => {
      const order = valueOf(element, 'ord');
      return /^\d+$/.test(order)
        ? Number(order)
        : fail('The node has no number in <ord>.', element);
    };
    const nodes = nodesOf(root)
      .slice(1)
      .map((node) => ({ node, order: orderOf(node) }))
      .sort((a, b) => a.order - b.order)
      .map(({ node }) => node);
    const numbers = new Map(nodes.map((node, i) => [node, i + 1]));
    const unused = byId(elementsIn(element, 'm'));
    const words = nodes.map((node): Word => {
      const [id = ''] = referencesOf(node.element, 'm.rf');
      const m =
        unused.get(id) ??
        fail(
          `The sentence in ${this.layers.m.name} has no word "${id}" for this node.`,
          node.element,
        );
      unused.delete(id);
      return { ...this.word(m), head: numbers.get(node.parent!) ?? 0, relation: relationOf(node) };
    });
    for (const id of unused.keys()) fail(`The tree has no node for the word "${id ?? ''}".`, root);

    const sentence = sentenceOf(element, words);
    if (!functors || words.length > MAX_SENTENCE_WORDS) return sentence;
    const ids = new Map(nodes.map(({ element }, i) => [element.attributes.id ?? '', i + 1]));
    return withFunctors(sentence, functors, ids);
  }

  private word(m: XmlElement): Word {
    const lastToken = referencesOf(m, 'w.rf').at(-1);
    const token = lastToken === undefined ? undefined : this.tokens.get(lastToken);
    if (lastToken !== undefined && !token) this.lacksTokens = true;
    const analyses = tagsOf(m).flatMap((tag) => {
      const lemma = valueOf(tag, 'lemma') || valueOf(m, 'lemma');
      return this.tags.read(tagged(lemma, tidy(tag.text)), tag.line);
    });
    return taggedWord(
      valueOf(m, 'form'),
      analyses,
      valueOf(token, 'no_space_after') !== '1',
      m.line,
    );
  }
}

function sentenceOf({ attributes, line }: XmlElement, words: Word[]): Sentence {
  const id = tidy(attributes.id).replace(/^m-/, '') || idByLine(line);
  return { id, line, comments: [], words, extraLines: [] };
}

/** A tag may list alternatives, each with its lemma, and mark the annotator's or the tagger's choice. */
function tagsOf(m: XmlElement): XmlElement[] {
  const tag = childOf(m, 'tag');
  if (!tag) return [];
  const all = elementsIn(tag, 'AM');
  const marked = (mark: string) => all.filter(({ attributes }) => attributes[mark] === '1');
  return [marked('selected'), marked('recommended'), all].find(({ length }) => length > 0) ?? [tag];
}

/** With the suffixes of PDT 1.0: `_Co` and `_Ap` for members, `_Pa` for a parenthesis. */
function relationOf({ element, parent }: PmlNode): string {
  const functionOf = (node: PmlNode | undefined) => valueOf(node?.element, 'afun');
  let relation = valueOf(element, 'afun').replaceAll(' ', '');
  if (valueOf(element, 'is_member') === '1') {
    while (/^Aux[PC]$/.test(functionOf(parent))) parent = parent?.parent;
    relation += functionOf(parent) === 'Apos' ? '_Ap' : '_Co';
  }
  return valueOf(element, 'is_parenthesis_root') === '1' ? `${relation}_Pa` : relation;
}

function byId(elements: readonly XmlElement[]): Map<string | undefined, XmlElement> {
  return new Map(elements.map((element) => [element.attributes.id, element]));
}
