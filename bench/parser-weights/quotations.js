// News is full of direct speech, which the treebanks have almost none of. These sentences are put
// together from theirs: „Zákon platí,“ řekl ministr.
import { childrenOf, phraseOf } from './trees.js';

const SAYING = new Set(
  `říci říkat uvést uvádět dodat dodávat prohlásit tvrdit vysvětlit vysvětlovat sdělit konstatovat
  poznamenat upozornit zdůraznit odpovědět napsat psát oznámit připomenout doplnit`.split(/\s+/),
);

const rootOf = (words) => words.find(({ head }) => !head);
const mark = (form, head) => {
  const lemma = /[„“]/.test(form) ? '"' : form;
  return {
    form,
    lemma,
    upos: 'PUNCT',
    tag: 'Z:-------------',
    feats: '_',
    head,
    relation: 'punct',
  };
};

/** Each verb of saying in the third person, followed by its subject. */
function reportersIn(words) {
  return words.flatMap((verb) => {
    if (!SAYING.has(verb.lemma) || !/^V(p|B.{5}3)/.test(verb.tag)) return [];
    const subject = childrenOf(words, verb).find(({ relation }) => relation === 'nsubj');
    if (!subject?.tag.startsWith('NN')) return [];
    const phrase = phraseOf(words, subject);
    return phrase.length <= 12 ? [[verb, ...phrase]] : [];
  });
}

function quoted(speech, reporter, hasMarks) {
  const [said, [verb, ...subject]] = structuredClone([speech.slice(0, -1), reporter]);
  const top = rootOf(said);
  Object.assign(verb, { form: verb.form.toLowerCase(), head: undefined, relation: 'root' });
  Object.assign(top, { head: verb, relation: 'ccomp' });
  const [open, close] = hasMarks ? [[mark('„', top)], [mark('“', top)]] : [[], []];
  return [...open, ...said, mark(',', top), ...close, verb, ...subject, mark('.', verb)];
}

/** The sentences, with one statement in `every` made a quotation. */
export function withQuotations(sentences, every) {
  const reporters = sentences.flatMap(reportersIn);
  let count = 0;
  return sentences.map((words) => {
    const last = words.at(-1);
    const isStatement = last.form === '.' && words.length > 4 && words.length < 35;
    if (!isStatement || childrenOf(words, last).length > 0 || ++count % every > 0) return words;
    const turn = count / every;
    return quoted(words, reporters[turn % reporters.length], turn % 8 > 0);
  });
}
