import { expect, test } from 'vitest';
import { BARE_SPLITTING, Splitter } from '../../tagger/splitter';
import { readPart } from '../corpus/read-input';
import { writeConllu } from '../corpus/conll/conllu-writer';
import { selectExamples, sentencesOf } from './examples';
import { looksLikeHtml, plainParagraphs, wikitextAsHtml } from './paragraphs';
import { writeTaggedExample } from './tagged-examples';

const splitter = new Splitter(BARE_SPLITTING);

test('invisible characters hide no form, and marks alone are no sentence', () => {
  expect(sentencesOf('Ba\u00adcil\u00a0ho\u0085te\u030c.', splitter)).toEqual(['Bacil ho tě.']);
  expect(sentencesOf('* * * 12', splitter)).toEqual([]);
});

test('wrapped lines are joined, and a heading stays apart', () => {
  const long = 'Tato řádka je tak dlouhá, že ji někdo zalomil před slovem';
  expect(plainParagraphs(`Nadpis\n${long}\nPraha.\n\na dál\nještě`)).toEqual([
    'Nadpis',
    `${long} Praha.`,
    'a dál ještě',
  ]);
});

test('a comparison is not HTML', () => {
  expect(['a < b a c > d', 'Dal <b>mu</b>'].map(looksLikeHtml)).toEqual([false, true]);
});

test('wikitext loses templates, notes, pictures and the targets of links', () => {
  const text =
    "{{A|{{b}}}}''Jel'' do [[Praha|Prahy]]<ref name=a/> [[vlak]]em.<ref>X</ref>[[Soubor:a.png|Z [[b]]]]";
  expect(wikitextAsHtml(text)).toBe('Jel do Prahy vlakem.');
});

test('a sentence is kept once, for a whole word, with its first source', () => {
  const texts = [
    { title: 'a', sentences: ['Bacil ho.', 'Bacily jsou malé.', `bacil${' a'.repeat(1000)}`] },
    { title: 'b', sentences: ['„Bacil ho.“', 'Ty bacile!', 'On ho bacil.'] },
  ];
  const { examples, ...counts } = selectExamples(texts, new Set(['bacil']));
  expect(examples.map(({ text, origin }) => `${origin.title}: ${text}`)).toEqual([
    'a: Bacil ho.',
    'b: On ho bacil.',
  ]);
  expect(counts).toEqual({ duplicates: 1, tooLong: 1 });
  expect(selectExamples(texts).examples).toHaveLength(4);
});

test('the source survives import and export', () => {
  const origin = { title: 'Dva\nřádky', url: 'https://wiki.example/index.php?oldid=1' };
  const lines = '1\tPrší\tpršet\tVERB\t_\t_\t0\troot\t_\t_';
  const text = writeTaggedExample({ text: 'Prší', origin, forms: [] }, { lines, model: 'm' });
  const { sentences } = readPart({
    format: 'conllu',
    encoding: 'utf-8',
    bytes: new TextEncoder().encode(text),
    firstLine: 1,
    problems: [],
  });
  expect(writeConllu(sentences[0])).toContain(
    `# source = Dva řádky\n# source_url = ${origin.url}\n`,
  );
});
