import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Conjugator } from '../../../tagger/conjugator';
import { lacksShared, sharedPath } from '../../../testing/shared';
import { czechTagger } from '../../../testing/tagger';

const conjugator = new Conjugator(await czechTagger());
const verbForms = (verb: string) => conjugator.formsOf(verb);

test.each([
  ['dělat', 'dělám dělají dělaj dělej dělán dělaje dělavši dělals dělati nedělala', 'dělu'],
  ['kupovat', 'kupuji kupuju kupujou kupují kupujme kupována kupujíc', 'kupovám'],
  ['uschovat', 'uschová', 'uschuje'],
  ['sprchovat', 'sprchuje', 'sprchová'],
  ['vrátit', 'vrátí vrať vraťte vrácen', 'vrátěn vráť'],
  ['koupit', 'kup koupen', 'koupěn'],
  ['zjistit', 'zjisti zjistěte zjištěno', 'zjiscen'],
  ['půjčit', 'půjč půjčen', 'půjči'],
  ['pocítit', 'pocítěn', 'pocícen'],
  ['sázet', 'sázejí sází sázej', 'saz'],
  ['vydržet', 'vydrží vydrž', 'vydržejí'],
  ['minout', 'minul miň', 'mil'],
  ['vytisknout', 'vytiskl vytisknul vytištěn vytiskněte', 'vytiskň'],
  ['zakrýt', 'zakryji zakryl zakryt', 'zakrýl'],
  ['vykopat', 'vykope vykopá', 'vykopí'],
  ['odebrat', 'odebere odeber odebrán', 'odebrá'],
  ['jít', 'jdu šel šla půjdeme nepůjde pojď', 'šela pojdu'],
  ['odejít', 'odejde odešel odešli', 'půodejde'],
  ['nést', 'ponese neponesou nesl', 'néstl'],
  ['přinést', 'přinesu', 'popřinesu'],
  ['být', 'jsem je není nejsou bude bychom buďte', 'neje neby'],
  ['přibýt', 'přibude přibyl', 'přijsem'],
  ['pomoci', 'pomoct pomohu pomůžu pomoz', 'pomohe'],
  ['chtít', 'chci chtějí nechce', 'chceju'],
  ['odpovědět', 'odpoví odpovědí odpověz', 'odpovědím'],
  ['zdát', 'zdál', 'zdal'],
  ['vzdát', 'vzdal', 'vzdál'],
  ['lajkovat', 'lajkuji lajkoval nelajkuj', 'lajkovám'],
  ['přepodepsat', 'přepodepíšu', 'přepodepsám'],
  ['přijmout', 'přijme přijal přijat', 'přijmuje'],
])('%s has %s, and not %s', (verb, right, wrong) => {
  const forms = verbForms(verb);
  expect(right.split(' ').filter((form) => !forms.includes(form))).toEqual([]);
  expect(wrong.split(' ').filter((form) => forms.includes(form))).toEqual([]);
});

test.each(['bát se', 'bát_se', 'Bát', 'báti', 'bát-1_^(strach)', 'ba\u0301t'])(
  '%s is bát',
  (lemma) => {
    expect(verbForms(lemma)).toEqual(verbForms('bát'));
  },
);

test.each(['', 'pes', 'kost', 'at', 'dělat něco', '1at'])('“%s” has no forms', (word) => {
  expect(verbForms(word)).toEqual([]);
});

function coverage(paths: string[]) {
  const verbs = paths
    .flatMap((path) => readFileSync(sharedPath(`data/treebanks/${path}`), 'utf8').split('\n'))
    .map((line) => line.split('\t'))
    .filter(([id, , , upos]) => /^\d+$/.test(id) && upos === 'VERB');
  const found = verbs.filter(([, form, lemma]) => verbForms(lemma).includes(form.toLowerCase()));
  return found.length / verbs.length;
}

test.skipIf(lacksShared)('the forms cover the verbs of real text', () => {
  const train = readdirSync(sharedPath('data/treebanks/train')).map((name) => `train/${name}`);
  expect(coverage(train)).toBeGreaterThan(0.97);
  expect(coverage(['dev/cs_fictree-ud-dev.conllu'])).toBeGreaterThan(0.93);
  expect(coverage(['dev/cs_pdtc-faust-part.conllu'])).toBeGreaterThan(0.93);
});
