import type { Sentence, Word } from '../../../corpus/sentence';
import { InputError } from '../../problem';
import { childOf, elementsIn, tidy, type XmlElement } from '../../syntax/xml';
import {
  collect,
  idByLine,
  MAX_SENTENCE_WORDS,
  type Batch,
  type ReadOptions,
} from '../corpus-format';
import { withFunctors } from './pml-functors';
import {
  afunOf,
  membersOf,
  nodesInOrder,
  nodesOf,
  referencesOf,
  valueOf,
  type PmlLayer,
} from './pml-nodes';
import { TagReader } from '../tag-reader';
import { tagged, taggedWord } from '../tagged-word';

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
  const treesOf = (file: PmlFile | undefined) => membersOf(childOf(file?.root, 'trees'));
  const deep = new Map(
    treesOf(t).map((root) => [referencesOf(root, 'atree.rf')[0] ?? idByLine(root.line), root]),
  );
  const elements = elementsIn(m.root, 's');
  const byWord = new Map(
    elements.flatMap((s) =>
      elementsIn(s, 'm').map(({ attributes }) => [attributes.id, s] as const),
    ),
  );
  const skip = (cause: string, { line }: XmlElement) =>
    batch.problems.push({ file: a?.name, line, outcome: 'skipped', cause });

  // A tree's `s.rf` may dangle, and it may span several <s>, so its words say where it belongs.
  const trees = new Map<XmlElement, { root: XmlElement; span: XmlElement[] }[]>();
  const parsed = new Set<XmlElement>();
  for (const root of treesOf(a)) {
    const nodes = nodesOf(root).slice(1);
    const found = nodes.flatMap(
      ({ element }) => byWord.get(referencesOf(element, 'm.rf')[0]) ?? [],
    );
    const span = [...new Set(found)].sort((one, other) => one.line - other.line);
    if (span[0]) trees.set(span[0], [...(trees.get(span[0]) ?? []), { root, span }]);
    else if (nodes.length > 0) skip(`None of the tree's words is in ${m.name}.`, root);
    if (!span[0]) deep.delete(root.attributes.id ?? '');
    for (const element of span) parsed.add(element);
  }
  for (const element of elements) {
    if (!parsed.has(element) && elementsIn(element, 'm').length > 0)
      collect(batch, () => reader.flat([element]));
    for (const { root, span } of trees.get(element) ?? []) {
      const functors = deep.get(root.attributes.id ?? '');
      deep.delete(root.attributes.id ?? '');
      collect(batch, () =>
        options.ignoreTrees ? reader.flat(span) : reader.parsed(span, root, functors),
      );
    }
  }
  for (const [id, { line }] of deep) {
    const cause = `The functors were left out: their tree belongs to "${id}", which is not in ${a?.name ?? 'the files'}.`;
    batch.problems.push({ file: t?.name, line, outcome: 'repaired', cause });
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

  flat(span: readonly XmlElement[]): Sentence {
    return sentenceOf(
      span[0]!,
      wordsIn(span).map((m) => this.word(m)),
    );
  }

  parsed(
    span: readonly XmlElement[],
    root: XmlElement,
    functors: XmlElement | undefined,
  ): Sentence {
    const fail = (cause: string, { line }: XmlElement): never => {
      throw new InputError(cause, line, this.layers.a?.name);
    };
    const nodes = nodesInOrder(root, this.layers.a?.name);
    const numbers = new Map(nodes.map((node, i) => [node, i + 1]));
    const unused = byId(wordsIn(span));
    const words = nodes.map((node): Word => {
      const [id = ''] = referencesOf(node.element, 'm.rf');
      const m =
        unused.get(id) ??
        fail(
          `The sentence in ${this.layers.m.name} has no word "${id}" for this node.`,
          node.element,
        );
      unused.delete(id);
      return { ...this.word(m), head: numbers.get(node.parent!) ?? 0, relation: afunOf(node) };
    });
    for (const id of unused.keys()) fail(`The tree has no node for the word "${id ?? ''}".`, root);

    const sentence = sentenceOf(span[0]!, words);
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

const wordsIn = (span: readonly XmlElement[]) => span.flatMap((s) => elementsIn(s, 'm'));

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

function byId(elements: readonly XmlElement[]): Map<string | undefined, XmlElement> {
  return new Map(elements.map((element) => [element.attributes.id, element]));
}
