// What the dictionary of forms leaves out because it is regular. This runs when the model is built.

import type { Inflected, Lexeme } from '../../tagging';
import { longPassive } from './passives';
import { withPosition } from './tags';

const words = (text: string) => text.trim().split(/\s+/);
const softE = (stem: string) => (/[dtnbpvmf]$/.test(stem) ? 'ě' : 'e');

/** Verbs of motion, whose future is the present with a prefix. */
const WITH_FUTURE = words(`
  jít jet nést vést vézt lézt běžet letět růst kvést téci hnát plout plavat táhnout vléci cestovat
  putovat valit plazit šinout mazat
`);

/** Verbs that have *kope* beside *kopá*, with any prefix. */
const LIKE_KOPAT = words(`
  dlabat dloubat drápat drbat dřímat dupat hrabat houpat hýbat chápat chrápat chrupat kapat klamat
  klepat kolébat kopat koupat lámat loupat plavat rýpat sápat sypat šlapat škrábat škubat šoupat
  štípat tápat tepat třepat ťapat zobat
`);

const ADDED_PRESENT = {
  u: 'S---1',
  eš: 'S---2',
  e: 'S---3',
  eme: 'P---1',
  ete: 'P---2',
  ou: 'P---3',
};
const ADDED_PAST = { '': 'YS', a: 'QW', o: 'NS', i: 'MP', y: 'TP' };

/** A form and its tag. */
type Cell = readonly [string, string];
const colloquial = (tag: string) => withPosition(tag, 15, '6');

/** Each makes further forms of a form whose tag fits. They apply in order, and to each other's results. */
const RULES: readonly (readonly [RegExp, (form: string, tag: string) => Cell[]])[] = [
  // *Říct* beside *říci*, and the archaic *dělati*.
  [
    /^Vf/,
    (form, tag) =>
      /c[it]$/.test(form)
        ? ['i', 't'].map((end) => [form.slice(0, -1) + end, tag])
        : [[`${form}i`, tag]],
  ],
  [
    /^Vf/,
    (form) =>
      LIKE_KOPAT.some((root) => form.endsWith(root))
        ? Object.entries(ADDED_PRESENT).map(([end, person]) => [
            form.slice(0, -2) + end,
            `VB-${person}P-AA---`,
          ])
        : [],
  ],
  // The bookish *píši* has *píší* beside it.
  [
    /^VB-S---1/,
    (form) => (/[čšž]i$/.test(form) ? [[`${form.slice(0, -1)}í`, 'VB-P---3P-AA---']] : []),
  ],
  [/^VB-P---3P/, presentTransgressives],
  // *Dělaj* and *nesem*.
  [
    /^VB-P---3P/,
    (form, tag) => (/[aeě]jí$/.test(form) ? [[form.slice(0, -1), colloquial(tag)]] : []),
  ],
  [
    /^VB-P---1/,
    (form, tag) => (form.endsWith('eme') ? [[form.slice(0, -1), colloquial(tag)]] : []),
  ],
  // *Táhnul* beside *táhl*.
  [
    /^Vf/,
    (form) =>
      form.endsWith('nout')
        ? Object.entries(ADDED_PAST).map(([end, agreement]) => [
            `${form.slice(0, -3)}ul${end}`,
            `Vp${agreement}---XR-AA---`,
          ])
        : [],
  ],
  [/^VpYS/, pastTransgressives],
  // *Udělals*.
  [/^Vp(YS|QW)/, (form, tag) => [[`${form}s`, withPosition(tag, 8, '2')]]],
];

/** With its rarer forms. */
export function wholeVerb({ headword, forms }: Lexeme): Lexeme {
  const cells = forms.map(({ form, tag }): Cell => [form, tag]);
  for (const [pattern, derive] of RULES) {
    cells.push(...cells.filter(([, tag]) => pattern.test(tag)).flatMap((cell) => derive(...cell)));
  }
  const present = WITH_FUTURE.includes(headword)
    ? cells.filter(([, tag]) => tag.startsWith('VB'))
    : [];
  const prefix = headword === 'jít' ? 'pů' : 'po';
  cells.push(...present.map(([form, tag]): Cell => [prefix + form, withPosition(tag, 9, 'F')]));
  return { headword, forms: cells.map(([form, tag]) => ({ form, lemma: headword, tag })) };
}

function presentTransgressives(plural: string): Cell[] {
  if (/[jčšž]ou$/.test(plural)) return [];
  const stem = plural.replace(/(?:ou|í)$/, '');
  return [
    [stem + (plural.endsWith('ou') ? 'a' : softE(stem)), 'VeYS------A----'],
    [`${plural}c`, 'VeHS------A----'],
    [`${plural}ce`, 'VeXP------A----'],
  ];
}

function pastTransgressives(past: string): Cell[] {
  const stem = past.replace(/šel$/, 'šedl').slice(0, -1);
  const base = /[aáeéěiíouy]$/.test(stem) ? `${stem}v` : stem;
  const longer: Cell[] = [
    [`${base}ši`, 'VmHS------A----'],
    [`${base}še`, 'VmXP------A----'],
  ];
  return base === stem ? longer : [[base, 'VmYS------A----'], ...longer];
}

/** The adjectives and nouns that a verb makes: *dělající*, *dělaný*, *dělání*. */
export function derivedFromVerb({ forms }: Lexeme): string[] {
  return forms.flatMap(({ form, tag }) => {
    if (tag.startsWith('VB-P---3P')) return /jou$/.test(form) ? [] : `${form}cí`;
    return tag.startsWith('VsYS') ? [longPassive(form), `${form}í`] : [];
  });
}

/** A lexeme that inflects like the model, from which it differs in all but its last letter. */
export function inflectedLike(model: Lexeme, headword: string): Lexeme {
  const stem = model.headword.slice(0, -1);
  const forms = model.forms.map(({ form, tag }) => ({
    form: headword.slice(0, -1) + form.slice(stem.length),
    lemma: headword,
    tag,
  }));
  return { headword, forms };
}

const SOFTENED = { ck: 'čtě', sk: 'ště', ch: 'še', k: 'če', h: 'že', r: 'ře' };
const IN_ADVERBS = { ck: 'cky', sk: 'sky', ch: 'še', k: 'ce', h: 'ze', r: 'ře' };

function withSoftEnd(stem: string, changes: Readonly<Record<string, string>>): string {
  const change = Object.entries(changes).find(([hard]) => stem.endsWith(hard));
  return change ? stem.slice(0, -change[0].length) + change[1] : stem + softE(stem);
}

/** With its comparative: the attested ones, or else the regular one. `soft` is any adjective in -í. */
export function wholeAdjective(
  { headword, forms }: Lexeme,
  soft: Lexeme,
  attested?: readonly string[],
): Lexeme {
  if (!forms[0]!.tag.startsWith('AA')) return { headword, forms };
  const comparatives = attested ?? [`${withSoftEnd(headword.slice(0, -1), SOFTENED)}jší`];
  const graded = comparatives.flatMap((comparative) =>
    inflectedLike(soft, comparative).forms.map(({ form, tag }) => ({
      form,
      lemma: headword,
      tag: withPosition(tag, 10, '2'),
    })),
  );
  return { headword, forms: [...forms, ...graded] };
}

export function adverbOf(adjective: string): Lexeme {
  const stem = adjective.slice(0, -1);
  const headword = withSoftEnd(stem, IN_ADVERBS);
  const forms: Inflected[] = [
    { form: headword, lemma: headword, tag: 'Dg-------1A----' },
    { form: `${withSoftEnd(stem, SOFTENED)}ji`, lemma: headword, tag: 'Dg-------2A----' },
  ];
  return { headword, forms };
}
