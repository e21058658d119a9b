import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../corpus/tokens';
import { chunked, readCorpus } from '../../testing/bytes';
import { cutIntoParts, readTextPart } from './corpus-file';
import { isProse } from './prose';

const rows = (row: string) => [1, 2, 3, 4].map((n) => row.replaceAll('#', `${n}`)).join('\n');

test.each([
  'Prší.',
  'pes štěká',
  '\tOdsazený odstavec.\n\n\tA druhý, v němž 3 < 5 a 7 > 2.',
  'Kapitola 1\n\n„Stůj!“ křikl – a (jak víme) v 10:30 padl…\nPište na a@example.cz.',
  'Nad řekou stojí starý mlýn,\nv něm kolo spí\na na hladinu padá stín',
  rows('Věta číslo # říká něco důležitého.'),
  rows('#.\tJedna položka seznamu.'),
  '今日は晴れです。明日は、雨です。',
])('prose: %s', (text) => {
  expect(isProse(text)).toBe(true);
});

test.each([
  'pes\nkočka\nmyš\nslon',
  'Pes pes NNMS1-----A----\nštěká štěkat VB-S---3P-AA---',
  rows('Pes pes NOUN'),
  '1 Pes pes NOUN _ _ 2 nsubj _ _',
  'Pes/NOUN štěká/VERB na/ADP kočku/NOUN',
  rows('#\tPes štěká na naši kočku.'),
  rows('#,"Pes dnes od rána štěká na naši starou černou kočku.",kladná'),
  rows('Pes štěká na kočku; kladná věta; #'),
  rows('| Pes štěká | kladná věta |'),
  'sloveso,počet\ndát,12',
  '12 15 17\n18 20 21',
  '<p>Pes štěká na kočku.</p>',
  'Petr jel do [[Praha|Prahy]] vlakem a pak šel pěšky.',
  '{"text": "Pes štěká na kočku."}',
  '\\section{Úvod}\nPes štěká na kočku.',
  '1\n00:00:01,000 --> 00:00:02,000\nPes štěká na kočku.',
  'for (let i = 0; i < n; i++) total += cost(i);',
])('no prose: %s', (text) => {
  expect(isProse(text)).toBe(false);
});

test('a sentence is named by the line where it starts', async () => {
  const text =
    'Nadpis\n\nPrvní věta. Druhá věta je tak dlouhá, že pokračuje až\nna dalším řádku. Třetí.';
  const { sentences } = await readCorpus(text);
  expect(sentences.map((each) => `${each.id} ${textOf(each)}`)).toEqual([
    'line-1 Nadpis',
    'line-3 První věta.',
    'line-3-2 Druhá věta je tak dlouhá, že pokračuje až na dalším řádku.',
    'line-4 Třetí.',
  ]);
});

test('where the text is cut into parts changes no sentence', async () => {
  const line = fc.constantFrom(
    '',
    'Nadpis',
    'a pak odcestoval.',
    'Ano. Ne.',
    'Řekl, že to všechno napsal už velmi dávno sám pan prof.',
    'Novák,',
  );
  const read = async (text: string, partLength?: number) => {
    const sentences = [];
    for await (const part of cutIntoParts(chunked(text, 50), { format: 'text' }, partLength))
      sentences.push(...readTextPart(part).sentences);
    return sentences;
  };
  await fc.assert(
    fc.asyncProperty(fc.array(line, { maxLength: 40, size: 'max' }), async (lines) => {
      expect(await read(lines.join('\n'), 600)).toEqual(await read(lines.join('\n')));
    }),
  );
});
