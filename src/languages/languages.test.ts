import { describe, expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { Cleaner } from '../frames/cleaning';
import { printFrame } from '../frames/frame';
import { habitsOf } from '../frames/habits';
import { observe } from '../frames/observe';
import { Syntax } from '../frames/syntax';
import { DEFAULT_SETTINGS } from '../pipeline/settings';
import { readCases } from '../testing/case-file';
import { sentence } from '../testing/sentences';
import { detectLanguage } from './detect';
import { languageOf } from './registry';
import { codeOf } from './writing';

test.each(readCases(new URL('cases.txt', import.meta.url)))(
  '$name',
  ({ language: code, description, ud, frames }) => {
    const parsed = sentence(ud);
    const language = languageOf({ code, description, habits: habitsOf([parsed]) });
    const cleaner = new Cleaner(DEFAULT_SETTINGS.cleaning, language);
    const observed = observe(new Syntax(parsed, importedTree(parsed)), cleaner, language);
    expect(observed.map(({ verb, frame }) => `${verb}: ${printFrame(frame)}`).join('\n')).toBe(
      frames,
    );
  },
);

test.each([
  ['cs', 'cena hra chata'],
  ['en', 'change cut have'],
  ['sv', 'zoom åka äta'],
  ['de', 'äsen zagen'],
])('%s sorts %s', (code, words) => {
  expect(words.split(' ').toReversed().sort(languageOf(code).compare).join(' ')).toBe(words);
});

test.each(Object.entries({ ar: 'rtl', he: 'rtl', fa: 'rtl', ja: 'ltr', und: 'ltr' }))(
  '%s is written %s',
  (code, direction) => expect(languageOf(code).direction).toBe(direction),
);

test.each(
  Object.entries({ DE: 'de', deu: 'de', 'de-AT': 'de', German: 'de', cz: 'cs', hsb: 'hsb' }),
)('%s names %s', (written, code) => expect(codeOf(written)).toBe(code));

describe('what a corpus shows', () => {
  const shown = (...trees) => habitsOf(trees.flatMap((tree) => Array(20).fill(sentence(tree))));

  test('the forms of subjects and objects', () => {
    const eating = (form) =>
      `se/se/PRON:Case=Nom/2/nsubj syö/syödä/VERB:/0/root x/x/NOUN:Case=${form}/2/obj`;
    expect(shown(eating('Par'), eating('Par'), eating('Gen'))).toBe(
      'slots = case\nsubject = 1\nobject = Par 2\n',
    );
  });

  test('aspect is no part of an entry where one verb has both', async () => {
    const verb = (lemma, aspect) => `${lemma}/${lemma}/VERB:Aspect=${aspect}/0/root`;
    const isLexical = async (...trees) =>
      (await languageOf({ code: 'und', habits: shown(...trees) }).loadValency()).hasLexicalAspect;
    expect(await isLexical(verb('كتب', 'Perf'), verb('كتب', 'Imp'))).toBe(false);
    expect(await isLexical(verb('dati', 'Perf'), verb('dajati', 'Imp'))).toBe(true);
  });

  test('the direction of a language that has no code', () => {
    const habits = shown('كتب/كتب/VERB:/0/root');
    expect(languageOf({ code: 'und', habits }).direction).toBe('rtl');
  });
});

describe('detection', () => {
  const ENGLISH = 'The children were playing in the garden when their mother came home';
  const detect = (text, name = 'corpus.conllu', head = '') => {
    const words = text.split(' ').map((form) => `${form}/${form}/NOUN:`);
    return detectLanguage({ name, head, sentences: [sentence(words.join(' '))] });
  };

  test.each([
    ['en', ENGLISH],
    ['de', 'Die Kinder spielten im Garten als ihre Mutter nach Hause kam'],
    ['sk', 'Deti sa hrali v záhrade keď ich matka prišla domov z práce a priniesla im ovocie'],
    ['ru', 'Дети играли в саду когда их мать вернулась домой'],
    ['ar', 'كان الأطفال يلعبون في الحديقة عندما عادت أمهم'],
    ['cs', 'Děti si hrály na zahradě když jejich matka přišla domů'],
    ['cs', 'Deti si hraly na zahrade kdyz jejich matka prisla domu'],
    ['cs', 'Pes spí'],
    ['cs', '1 2 3'],
  ])('%s by its words: %s', async (code, text) => expect(await detect(text)).toBe(code));

  test.each([
    ['fo', 'fo_oft-ud-test.conllu', ''],
    ['fi', 'UD_Finnish-TDT/dev.conllu', ''],
    ['nl', 'en_ewt-ud-dev.conllu', '# lang = nl\n'],
    ['sv', 'a.conllu', '# udpipe_model = swedish-talbanken-ud-2.12\n'],
    ['da', 'a.vert', '<doc id="1" lang="da">\n'],
    ['en', 'my_corpus.conllu', ''],
    ['en', 'a.conllu', '# text = lang = nl\n'],
  ])('%s by the name %s and the head %j', async (code, name, head) => {
    expect(await detect(ENGLISH, name, head)).toBe(code);
  });
});
