// The Czech tagger's dictionary: the dictionary of forms, what follows from it by rule, and what
// the corpus of verse adds. Its tags are Prague's.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { append, groupBy } from '../../src/common/collections';
import { brnoAsPrague } from '../../src/corpus/tagsets/brno';
import { CLOSED_CLASSES } from '../../src/languages/cs/tagging/closed-classes';
import * as derived from '../../src/languages/cs/tagging/derived-forms';
import { IRREGULAR_FORMS } from '../../src/languages/cs/tagging/irregular-forms';
import { standardLemma, standardTag, withPosition } from '../../src/languages/cs/tagging/tags';

export function rowsOf(file) {
  const lines = gunzipSync(readFileSync(file)).toString().trimEnd().split('\n');
  return lines.map((line) => line.split('\t'));
}

const keyOf = ({ lemma, tag }) => `${tag[0]} ${lemma}`;
const lexemesOf = (forms, key = keyOf) =>
  [...groupBy(forms, key).values()].map((group) => ({ headword: group[0].lemma, forms: group }));

function listedForms(rows) {
  return rows.flatMap(([form, written, brno]) => {
    // Colloquial adjectives in -ej have entries of their own there.
    if (/[ ,]/.test(form) || (brno.startsWith('k2') && written.endsWith('ej'))) return [];
    let tag = standardTag(brnoAsPrague(brno, written, form));
    if (tag.startsWith('AU')) tag = withPosition(tag, 6, written.endsWith('in') ? 'F' : 'M');
    return { form, lemma: standardLemma(written, tag), tag };
  });
}

/** Its tags are a tagger's, so only standard forms that came up more than once or twice are trusted. */
function attestedForms(rows) {
  return rows.flatMap(([form, lemma, tag, count]) => {
    const isStandard = /^[-1]$/.test(tag[14]) && /^(NN|A[AC]|P|C[^=]|V[Bfip]|D|R|J|T|I)/.test(tag);
    if (!isStandard || count < 3 || !/^\p{L}{2,}$/u.test(form) || !/^\p{L}+$/u.test(lemma))
      return [];
    const spelled = /^\p{Lu}/u.test(lemma) ? form[0].toUpperCase() + form.slice(1) : form;
    return { form: spelled, lemma: standardLemma(lemma, tag), tag: standardTag(tag) };
  });
}

export function czechLexemes(plinRows, verseRows, treebankForms) {
  const listed = lexemesOf([...listedForms(plinRows), ...IRREGULAR_FORMS]);
  const byKey = new Map(listed.map((lexeme) => [keyOf(lexeme.forms[0]), lexeme]));
  const verse = attestedForms(verseRows);

  const verbs = listed.filter(({ forms }) => forms[0].tag[0] === 'V');
  for (const headword of verbs.flatMap(derived.derivedFromVerb)) {
    const model = headword.endsWith('cí')
      ? 'A dělající'
      : headword.endsWith('ý')
        ? 'A dělaný'
        : 'N stavení';
    const key = `${model[0]} ${headword}`;
    if (!byKey.has(key)) byKey.set(key, derived.inflectedLike(byKey.get(model), headword));
  }

  const comparatives = new Map();
  for (const { form, lemma, tag } of [...verse, ...treebankForms]) {
    const comparative =
      /^AA.{7}[23]A/.test(tag) && /^(?:nej)?(.+[šč]í)/.exec(form.toLowerCase())?.[1];
    if (comparative && !comparatives.get(lemma)?.includes(comparative))
      append(comparatives, lemma, comparative);
  }
  const soft = byKey.get('A jarní');
  const whole = [...byKey].flatMap(([key, lexeme]) => {
    if (key[0] === 'V') return derived.wholeVerb(lexeme);
    if (key[0] !== 'A') return lexeme;
    const adjective = derived.wholeAdjective(lexeme, soft, comparatives.get(lexeme.headword));
    return lexeme.forms[0].tag.startsWith('AA')
      ? [adjective, derived.adverbOf(lexeme.headword)]
      : adjective;
  });

  // Pronouns and the like are tagged otherwise there, so the treebanks have the first word on them.
  const inTreebanks = new Set(
    [...treebankForms, ...CLOSED_CLASSES].map(({ form }) => form.toLowerCase()),
  );
  const known = new Set(whole.flatMap(({ forms }) => forms.map(({ form, tag }) => form + tag[0])));
  const added = verse.filter(({ form, tag }) => {
    if (!/^[NAVD]/.test(tag)) return !inTreebanks.has(form);
    return !known.has(form + tag[0]) && !/^.{9}(3|.N)/.test(tag);
  });
  return [
    ...whole,
    ...lexemesOf(CLOSED_CLASSES),
    ...lexemesOf(added).map((lexeme) => ({ ...lexeme, isPartial: true })),
  ];
}
