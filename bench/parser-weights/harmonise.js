// Brings ParCzech, which a parser labelled in the conventions of UD 2.6 and 2.10, to those of the
// Czech treebanks today, and leaves out what would teach the wrong thing.
import { childrenOf } from './trees.js';

const MAX_REPEATS = 2;
const MAX_WORDS = 70;

export function harmonised(sentences) {
  const seen = new Map();
  // The chair's formulas come hundreds of times, with other names and numbers.
  const isFresh = (words) => {
    const key = words.map(({ lemma, upos }) => (/PROPN|NUM/.test(upos) ? upos : lemma)).join(' ');
    return seen.set(key, (seen.get(key) ?? 0) + 1).get(key) <= MAX_REPEATS;
  };
  const kept = sentences.filter((words) => isPlausible(words) && isFresh(words));
  for (const words of kept) {
    for (const change of [demoteBe, headByTitle, rename]) {
      for (const word of words) change(word, words);
    }
  }
  return kept;
}

/** Lists of absent members and of votes got trees at random, which these signs give away. */
function isPlausible(words) {
  const count = (among, pattern) => among.filter(({ relation }) => pattern.test(relation)).length;
  const pointsBack = ({ relation, head }, i) =>
    /^(conj|flat|appos|fixed)/.test(relation) && words.indexOf(head) > i;
  return (
    words.length <= MAX_WORDS &&
    count(words, /^(dep|orphan)/) < 2 &&
    words.filter(({ lemma }) => lemma === 'důvod').length < 3 &&
    !words.some(pointsBack) &&
    words.every((word) => count(childrenOf(words, word), /^[nc]subj/) < 2)
  );
}

/** *Být* is a copula with a place or a time too, and the first of those is the predicate. */
function demoteBe(word, words) {
  if (!/^(být|bývat)$/.test(word.lemma) || /^(aux|cop)/.test(word.relation)) return;
  word.upos = 'AUX';
  const children = childrenOf(words, word);
  const predicate = children.find(
    ({ relation, upos }) => /^obl/.test(relation) || (relation === 'advmod' && upos === 'ADV'),
  );
  if (!predicate) return;
  for (const child of children) child.head = predicate;
  Object.assign(predicate, { head: word.head, relation: word.relation });
  Object.assign(word, { head: predicate, relation: 'cop' });
}

/** In *pan ministr Novák* the first word is the head, and the others are `flat` under it. */
function headByTitle(word, words) {
  const { head, relation, tag } = word;
  const isPerson = /^NNM/.test(tag) || /^NNF/.test(tag);
  const isTitle =
    relation === 'nmod' &&
    isPerson &&
    /^(NN|AG)/.test(head.tag) &&
    (head.tag[4] === tag[4] || /^(pan|paní)$/.test(word.lemma)) &&
    words.indexOf(word) < words.indexOf(head) &&
    !childrenOf(words, word).some((child) => child.relation === 'case');
  if (!isTitle) return;
  for (const child of childrenOf(words, head)) {
    const isOwn = /^(amod|det)$/.test(child.relation) && words.indexOf(child) > words.indexOf(word);
    if (!isOwn) child.head = word;
  }
  Object.assign(word, { head: head.head, relation: head.relation });
  Object.assign(head, { head: word, relation: 'flat' });
}

function rename(word, words) {
  const { relation, head, upos } = word;
  const children = childrenOf(words, word);
  const copula = children.find((child) => /^(cop|aux:pass)/.test(child.relation));
  const isRelative = children.some(({ tag }) => /^P[4J9]/.test(tag));
  if (relation === 'flat' && head.relation === 'flat') word.head = head.head;
  if (relation === 'xcomp' && children.some(({ lemma }) => /^jako(žto)?$/.test(lemma))) {
    word.relation = 'advcl:pred';
  }
  if (relation === 'xcomp' && /^(sám|samý)$/.test(word.lemma)) word.relation = 'advcl:pred';
  if (relation === 'nmod' && word.tag.startsWith('P1')) word.relation = 'det';
  if (relation === 'amod' && copula) word.relation = isRelative ? 'acl:relcl' : 'acl';
  if (relation === 'obj' && copula) word.relation = /^Vf/.test(copula.tag) ? 'xcomp' : 'ccomp';
  if (relation === 'advmod' && /^(SYM|NOUN)$/.test(upos)) word.relation = 'obl';
  // A person in the accusative is the object, unless the verb has another.
  if (relation === 'iobj' && !childrenOf(words, head).some((each) => each.relation === 'obj')) {
    word.relation = 'obj';
  }
}
