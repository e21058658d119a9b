import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textOf } from '../../../corpus/tokens';
import { piecesOf, Splitter } from '../../../tagger/splitter';
import { SPLITTING } from './splitting';

const splitter = new Splitter(SPLITTING);

test.each([
  'Přišel.|Odešel?|Ano!|Snad…|Kdo ví',
  'Napsal to prof. MUDr. J. V. Novák, tzv. Mistr, např. v č. 5 na str. 12.',
  'Stalo se to 28. 10. 1918.|Lidé jásali.',
  'Hrál za 1. FC Brno od 3. května.',
  'Vládl Karel IV. Lucemburský.|Vládl Karel IV.|Po něm Václav.',
  'Koupil hrušky, jablka atd.|Petr nic.',
  'Bylo to r. 44 př. n. l.|Caesar padl.',
  '„Stůj!“ křikl.|„Nechci.“|– Proč?|(Nevím.)|Konec.',
  'Verze 2.5 je na www.example.cz.|Stojí 3 mil. korun.',
  'Vyhráli 2:1.|Trenér jásal.|Bylo jich 45.|Lidé čekali.',
  'Měří 10 m.|Voda má 5 °C.|Plavci mrznou.|Řekl to p. Novák.',
  'Spadl na zem.|Lidé křičeli, viz obr. 3.',
])('sentences: %s', (marked) => {
  expect(splitter.sentencesOf(marked.replaceAll('|', ' '))).toEqual(marked.split('|'));
});

test.each([
  ['Je-li česko-slovenský atd.', 'Je|-|li|česko|-|slovenský|atd|.'],
  ['Kdybych věděl, abys šel', 'Když|bych|věděl|,|aby|bys|šel'],
  ['Oč ses staral?', 'O|co|se|jsi|staral|?'],
  ['v roce 1990 200 lidí', 'v|roce|1990|200|lidí'],
  ['10 000,50 Kč, tj. 3,5 %', '10 000,50|Kč|,|tj|.|3,5|%'],
  ['(na https://example.cz/a?b=1).', '(|na|https://example.cz/a?b=1|)|.'],
])('words: %s', (text, marked) => {
  expect(splitter.wordsOf(text).words.map(({ form }) => form)).toEqual(marked.split('|'));
});

test('the words give back the text', () => {
  const bits = [...'aŽ1 ..,-„“!\n😀', 'aby', 'Kdybys', ' 000', 'tzv.', 'www.', 'e\u030c'];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...bits), { maxLength: 30 }), (chosen) => {
      const text = chosen.join('');
      const back = splitter.sentencesOf(text).map((each) => textOf(splitter.wordsOf(each)));
      expect(back.join(' ')).toBe(piecesOf(text).join(' '));
    }),
  );
});
