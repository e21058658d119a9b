import { describe, expect, test } from 'vitest';
import { importedTree } from '../corpus/tree';
import { CZECH_VALENCY } from '../languages/cs/valency/index';
import { openLibrary } from '../pipeline/library';
import { loadParser } from '../pipeline/parsers';
import { entry, frame } from '../testing/lexicon';
import { pageOfManual, untestedIn } from '../testing/manual';
import { sentence } from '../testing/sentences';
import { compileTable } from './government/language';
import { governorsOf } from './governors';

// What the manual says of its examples of the parsers' languages. The tags are model-labelled.

const WORDS = Object.fromEntries(
  `pes/pes/NNMS1 psi/pes/NNMP1 psa/pes/NNMS4 domu/dům/NNIS2 zlý/zlý/AAMS1 zlá/zlý/AAFS1 a/a/J^ ,
  spí/spát/VB-S---3P musí/muset/VB-S---3P je/být/VB-S---3P vidět/vidět/Vf kos/kos/NOUN:Animacy=Anim`
    .split(/\s+/)
    .map((word) => [word.split('/')[0], word]),
);

async function parse(language, grammar, forms) {
  const name = `test.${language}`;
  const parser = await loadParser(name, openLibrary({ forms: '', grammars: [[name, grammar]] }));
  return parser.parse(sentence(forms.replace(/\S+/g, (form) => WORDS[form] ?? form)));
}

/** Those that a rule has drawn. */
const arcsOf = ({ trees: [{ parents, relations }] }) =>
  relations
    .flatMap((relation, word) =>
      /^(root|dep|punct)$/.test(relation) ? [] : `${relation}(${parents[word] + 1},${word + 1})`,
    )
    .join(' ');

function claims(language, before, cases) {
  test.each(cases)('%s on “%s” draws %j', async (grammar, forms, arcs) => {
    expect(arcsOf(await parse(language, `${before}\n${grammar}`, forms))).toBe(arcs);
  });
  return cases.map(([grammar]) => grammar);
}

describe('Treeton', () => {
  const [, opening] = /```\n(.*?)```/s.exec(pageOfManual('treeton.md'));
  const TEMPLATES = `template noun = (cat=noun) template verb = (cat=verb) template T = (cat=adj)
    template U = (form=",") template a = (cat=noun) template b = (num=pl) root top = X (any)`;
  const under = (template) => `rule r = V (verb) [+obj N (${template})]`;
  const when = (condition) => `rule r = A (noun) [+nmod B (cat={noun adj})] if ${condition}`;
  const tested = claims('treeton', TEMPLATES, [
    ['rule r = V (verb) [+obj N (noun)]', 'vidět psa', 'obj(1,2)'],
    ...[
      ['pes spí zlý', 'nsubj(2,1) xcomp(2,3)'],
      ['psi spí zlý', 'nsubj(2,1)'],
    ].map((row) => [
      'rule s = V (verb) [+nsubj S (noun)] rule r = V [nsubj S, +xcomp A] if S.num == A.num',
      ...row,
    ]),
    [
      'rule x = M (lemma=muset) [+xcomp V (kind=infin)] rule r = M [xcomp V [+obj N]]',
      'psa musí vidět',
      'obj(3,1) xcomp(2,3)',
    ],
    [
      'rule g = +Group (*:=A.*, NMB:=pl) [+contains A [+conj B]] if A < B && A is (noun) && B is (noun)\n' +
        under('num=pl'),
      'spí pes psa',
      'obj(1,2) conj(2,3)',
    ],
    [
      'rule z = +Zero (POS:=V) [+xcomp A, +nsubj N] if A is (T) && N is (noun)',
      'pes zlý',
      'nsubj(2,1)',
    ],
    [under('a, b'), 'pes spí psi', 'obj(2,3)'],
    [under('a | b'), 'pes spí zlý', 'obj(2,1)'],
    [under('case=nom'), 'pes spí psa', 'obj(2,1)'],
    [under('case!={nom aku}'), 'psa spí domu', 'obj(2,3)'],
    [under('form=","'), 'pes spí ,', 'obj(2,3)'],
    [under('feats="Animacy=Anim"'), 'kos spí pes', 'obj(2,1)'],
    [under('previous(T)'), 'zlý pes spí psa', 'obj(3,2)'],
    [under('noun, next(T)'), 'pes spí psa zlý', 'obj(2,3)'],
    [under('noun, earlier(T)'), 'zlý , pes spí', 'obj(4,3)'],
    [under('noun, later(T) until (U)'), 'spí pes , zlý', ''],
    [under('noun, later(T) until (U)'), 'spí pes a zlý', 'obj(1,2)'],
    [when('A.case == B.case'), 'zlý pes', 'nmod(2,1)'],
    [when('A.case == B.case'), 'zlý psa', ''],
    [when('A.num == pl'), 'pes psi', 'nmod(2,1)'],
    [when('(A.num == pl ? B is (noun) : false)'), 'pes psi', 'nmod(2,1)'],
    [when('A < B'), 'pes psi', 'nmod(1,2)'],
    [when('A > B'), 'pes psi', 'nmod(2,1)'],
    [
      `rule c = N (noun) [+cc C (T)] ${when('A has left {cc punct} (T)')}`,
      'zlý pes psi',
      'cc(2,1) nmod(2,3)',
    ],
    ...[
      ['distance < 3', 'obj(1,2) obj(1,3)'],
      ['distance > 1', 'obj(1,3) obj(1,4)'],
    ].map(([condition, arcs]) => [`${under('noun')} if ${condition}`, 'spí pes psa psi', arcs]),
    [
      `${under('noun')} if !between (T) rule c = V (verb) [+xcomp A (T)]`,
      'pes spí zlý psa',
      'obj(2,1) xcomp(2,3)',
    ],
  ]);

  test('the opening grammar wants agreement, and charges for an attribute after its noun', async () => {
    const [before, after, unlike] = await Promise.all(
      ['zlý pes', 'pes zlý', 'zlá pes'].map((forms) => parse('treeton', opening, forms)),
    );
    expect([before, after, unlike].map(arcsOf)).toEqual(['amod(2,1)', 'amod(1,2)', '']);
    expect(before.trees[0].remark).not.toContain('attribute');
    expect(after.trees[0].remark).toContain('attribute 3');
  });

  test('the manual has no other examples, only outlines', () => {
    expect(untestedIn('treeton.md', [...tested, opening])).toEqual([
      'Penalty 5.1: adverbial 2.4, object 1.2, subject 1, length 0.5',
      'penalty N [per (TEMPLATE)] [if CONDITION]',
      '? :',
    ]);
  });
});

describe('the pushdown tables', () => {
  const SYMBOLS = `lists modal = moci muset
words [lemma=@modal] -> MOD
  [morfcat=verb(infin)] -> INF
  [lemma=být] -> COP
  [cat=verb] -> V
  [cat=noun] -> N
  [cat=adj] -> A`;
  const PAPER = 'T2B a -> B\n b -> A\nT3B c -> S\nT3A A B -> S\nT2A A S -> A';
  const tested = claims('pushdown', SYMBOLS, [
    ["T2B V -> VP\n N -> NP\nT3A NP:nsubj VP' -> S", 'pes spí', 'nsubj(2,1)'],
    ["T2A A:amod N' -> N", 'zlý zlý pes', 'amod(3,1) amod(3,2)'],
    [
      "PRIOR MOD\nT2B N -> NP\nT2C NP:obj ... INF'\nT2A INF:xcomp MOD'",
      'psa musí vidět',
      'obj(3,1) xcomp(2,3)',
    ],
    ["T2A V' N|A:obj", 'spí pes zlý', 'obj(1,2) obj(1,3)'],
    ["T2A N' N[case=gen]:nmod", 'pes domu spí psa', 'nmod(1,2)'],
    ["T2A V' N[case!=nom|gen]:obj", 'spí psa pes', 'obj(1,2)'],
    ["T2B A -> AP\nT2A COP' AP:^cop", 'je zlý', 'cop(2,1)'],
    ["T2B N -> NP  unless _ A* N[case=gen]\nT2A V' NP:obj", 'spí pes zlý', 'obj(1,2)'],
    ["T2B N -> NP  unless _ A* N[case=gen]\nT2A V' NP:obj", 'spí pes zlý domu', ''],
  ]);
  const SENTENCE = 'T2B V -> VP\nT3B VP -> S';

  test.each([
    [PAPER, 'b c a'],
    [`${SYMBOLS}\n${SENTENCE}`, 'spí'],
  ])('%s makes a sentence of “%s”', async (tables, forms) => {
    expect((await parse('pushdown', tables, forms)).caveat).toBeUndefined();
  });

  test('the manual has no other examples, only outlines', () => {
    expect(untestedIn('pushdown.md', [...tested, SYMBOLS, PAPER, SENTENCE])).toEqual([
      'name=a|b',
      'name!=a|b',
    ]);
  });
});

test.each(['system-to-text', 'text-to-system', 'function-codes'])(
  "Novák's table analyses its sentence by %s",
  async (scheme) => {
    const [table] = /^ {4}scheme[^]*?\n\n/m.exec(pageOfManual('configurations.md'));
    const grammar = table.replace(/^ {4}/gm, '').replace('system-to-text', scheme);
    const words =
      'Dunn/Dunn/PROPN: chooses/choose/VERB: electrical/electrical/ADJ: analogs/analog/NOUN:';
    expect(arcsOf(await parse('configurations', grammar, words))).toBe(
      'nsubj(2,1) amod(4,3) obj(2,4)',
    );
  },
);

describe('government', () => {
  const OPEN =
    'limit verb before 6 after 6\nlimit noun before 0 after 6\noverrule strong named weak\n';
  const before = { name: 'given', parse: (input) => ({ trees: [importedTree(input)] }) };
  /** The phrase hangs on the word before it, and might go to the first. */
  const phrase = (first, preposition, noun, between = 'knihu/kniha/NNFS4') =>
    `${first}/0/root ${between}/1/obj ${preposition}/4/case ${noun}/2/nmod`;
  const ASKS = phrase('žádá/žádat/VB-S---3P', 'o/o/RR--4', 'radu/rada/NNFS4');
  const BARRED =
    'žádá/žádat/VB-S---3P/0/root ,/,/Z:/1/punct knihu/kniha/NNFS4/1/obj o/o/RR--4/5/case radu/rada/NNFS4/3/nmod';
  const until = (noun) => phrase('spí/spát/VB-S---3P', 'do/do/RR--2', noun);
  const WAITING = phrase('čekání/čekání/NNNS1', 'na/na/RR--4', 'vlak/vlak/NNIS4');
  const TIME = 'weak a = TWHEN TSIN TTILL\n';
  const CASES = [
    ['govern o+4 = žádat', ASKS, 'strong α'],
    ['govern o+4 = @known', ASKS, 'strong α'],
    ['class holder = žádat\ngovern o+4 = @holder', ASKS, 'strong α'],
    ['govern o+4 = @verb', ASKS, 'strong α'],
    ['govern o+4 = @noun @adjective', ASKS, undefined],
    ['govern o+4 = žádat\nbarrier , ; a', BARRED, undefined],
    ['govern o+4 = žádat', BARRED, 'strong α'],
    ['derive *ání -> *at\ngovern na+4 = čekat', WAITING, 'strong α'],
    ['weak b = AIM\nna+4 of vlak under *ání -> AIM', WAITING, 'weak b'],
    [`${TIME}do+2 of @time -> TTILL until`, until('rána/ráno/NNNS2'), 'weak a'],
    [
      `${TIME}class time = @time směna\ndo+2 of @time -> TTILL until`,
      until('směny/směna/NNFS2'),
      'weak a',
    ],
    [`${TIME}do+2 of *ost -> TTILL`, until('sytosti/sytost/NNFS2'), 'weak a'],
    [`${TIME}do+2 of @year -> TTILL`, until('1990/1990/NNIS2'), 'weak a'],
    ['weak b = DIR3\ndo+2 of @proper -> DIR3', until('Brna/Brno/NNNS2'), 'weak b'],
    ['weak b = DIR3\ndo+2 of @place -> DIR3', until('města/město/NNNS2'), 'weak b'],
    [
      'weak b = DIR3\ndo+2 under @moving -> DIR3',
      phrase('jde/jít/VB-S---3P', 'do/do/RR--2', 'lesa/les/NNIS2'),
      'weak b',
    ],
    [
      'govern na_základě+2 = spát',
      `${phrase('spí/spát/VB-S---3P', 'na/na/RR--6', 'rady/rada/NNFS2').replace('/4/case', '/5/case základě/základ/NNIS6/3/fixed')}`,
      'strong α',
    ],
  ];
  const degreeIn = (table, words, entries = []) => {
    const resources = { before, dictionary: governorsOf(entries) };
    const { parser, diagnostics } = compileTable('t', OPEN + table, resources, CZECH_VALENCY);
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const steps = parser.explain(sentence(words)).steps();
    return /moves from .*: (\w+ \S)/.exec(steps.map(({ text }) => text).join('\n'))?.[1];
  };

  test.each(CASES)('%s', (table, words, degree) => expect(degreeIn(table, words)).toBe(degree));

  test('a free modification with no forms takes a phrase of its meaning', () => {
    const sleeps = entry('spát', [frame('f', 'ACT(1;obl) DIR3(;obl)', { status: 'written' })]);
    expect(degreeIn('do+2 -> DIR3', until('lesa/les/NNIS2'), [sleeps])).toBe('strong α');
  });

  test('the manual has no other examples', () => {
    expect(untestedIn('government.md', [...CASES.map(([table]) => table), 'DIR3(;obl)'])).toEqual([
      'obl:arg',
    ]);
  });
});
