// Treex keeps a sentence and its translations as the zones of a bundle. The analytical trees are read.
import { isUpos } from '../../../corpus/tagsets/universal';
import { fromUtf8, toUtf8 } from '../../files/utf8';
import { childOf, elementsIn, tidy } from '../../syntax/xml';
import { noteOnce, searchFrom, type CorpusFormat } from '../corpus-format';
import { afunOf, nodesInOrder, valueOf } from './pml-nodes';
import { sentenceOfTokens, type Token } from '../tokens-sentence';
import { xmlSentenceFormat } from '../markup/xml-sentences';

const zones = xmlSentenceFormat({
  title: 'Treex',
  sentence: 'zone',
  token: 'a_tree',
  recognises: (head) => /^\s*</.test(head) && /<treex_document[\s>]/.test(head),

  read(zone, { place, tags, options }) {
    const [tree] = elementsIn(zone, 'a_tree');
    const nodes = tree ? nodesInOrder(tree) : [];
    const numbers = new Map(nodes.map((node, i) => [node, i + 1]));
    const tokens = nodes.map((node): Token => {
      const { element, parent } = node;
      const conll = childOf(element, 'conll');
      const [form, tag] = [valueOf(element, 'form'), valueOf(element, 'tag')];
      const upos = [tag, valueOf(conll, 'cpos')].find(isUpos);
      const word = {
        form,
        lemma: valueOf(element, 'lemma'),
        upos,
        tag: tag === upos ? valueOf(conll, 'pos') : tag,
        feats: upos && valueOf(conll, 'feat'),
        head: String(numbers.get(parent!) ?? 0),
        relation: valueOf(element, 'deprel') || afunOf(node) || valueOf(conll, 'deprel'),
      };
      const spaceAfter = valueOf(element, 'no_space_after') !== '1';
      return { line: element.line, form, words: [word], spaceAfter };
    });
    return sentenceOfTokens(
      { ...place, id: tidy(tree?.attributes.id) || place.id },
      tokens,
      tags,
      options,
    );
  },
});

const ZONE = /<zone(\s[^<>]*)?>[^]*?(?=<\/?zone[\s>]|$)/g;

/** `cs` or, with its selector, `cs_ref`. */
function nameOf(zone: string): string {
  const attribute = (name: string) => new RegExp(`^[^>]*\\s${name}=["']([^"']*)`).exec(zone)?.[1];
  return [attribute('language'), attribute('selector')].filter(Boolean).join('_');
}

export const treex: CorpusFormat = {
  ...zones,
  nextBoundary: (text, offset) => searchFrom(text, offset, /<zones[\s>]/g),

  /** One zone of each bundle: the Czech one, or else the first with a tree. */
  read(bytes, firstLine, options) {
    const text = fromUtf8(bytes);
    const parsed = (text.match(ZONE) ?? []).filter((zone) => zone.includes('<a_tree'));
    const names = [...new Set(parsed.map(nameOf))];
    if (names.length < 2) return zones.read(bytes, firstLine, options);
    const wanted = names.find((name) => /^cs(_|$)/.test(name)) ?? names[0]!;
    const emptied = text.replace(ZONE, (zone) =>
      nameOf(zone) === wanted ? zone : `<zone>${zone.replace(/[^\n]+/g, '')}`,
    );
    const batch = zones.read(toUtf8(emptied), firstLine, options);
    noteOnce(batch)(firstLine, `Of the zones ${names.join(', ')}, only ${wanted} was read.`);
    return batch;
  },
};
