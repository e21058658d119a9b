// Copies of a CoNLL-U treebank with Prague tags, each as another kind of corpus would have it.
// A row is the ten columns of a word.

const [FORM, LEMMA, UPOS, TAG, FEATS, MISC] = [1, 2, 3, 4, 5, 9];
const isWord = (line) => /^\d+\t/.test(line);

export const rowsOf = (text) =>
  text
    .split('\n')
    .filter(isWord)
    .map((line) => line.split('\t'));

/** The trees are left out, and the columns in `change(row)` replaced. */
export function retagged(text, change) {
  const bare = { 6: '_', 7: '_', 8: '_', [MISC]: '_' };
  const lines = text.split('\n').map((line) => {
    const row = line.split('\t');
    return isWord(line) ? Object.assign(row, bare, change(row)).join('\t') : line;
  });
  return lines.join('\n');
}

export const featuresAlone = () => ({ [TAG]: '_' });

/** Each word gets every analysis that its form has in the rows, in the order of their tags. */
export function ambiguousBy(rows) {
  const escape = (text) => text.replace(/[%,/|]/g, encodeURIComponent);
  const byForm = new Map();
  for (const row of rows) {
    const form = row[FORM].toLowerCase();
    byForm.set(form, (byForm.get(form) ?? new Set()).add(`${row[TAG]}\t${row[LEMMA]}`));
  }
  return (row) => {
    const analyses = [...byForm.get(row[FORM].toLowerCase())].sort();
    const [[tag, lemma], ...others] = analyses.map((each) => each.split('\t'));
    const list = others.map((each) => each.map(escape).join('/')).join();
    const misc = list ? `OtherAnalyses=${list}` : '_';
    return { [LEMMA]: lemma, [UPOS]: '_', [TAG]: tag, [FEATS]: '_', [MISC]: misc };
  };
}

export function brno(row) {
  return { [UPOS]: '_', [TAG]: brnoTag(row[TAG], row[FORM]), [FEATS]: '_' };
}

const MOODS = { f: 'F', B: 'I', t: 'I', i: 'R', p: 'A', q: 'A', s: 'N', e: 'S', m: 'D' };
const PRONOUNS = {
  PH5: 'xP',
  67: 'xPyF',
  S: 'xO',
  8: 'xOyF',
  1: 'xOyR',
  D: 'xD',
  L: 'xT',
  W: 'yN',
  '4JE9': 'yR',
  KQ: 'yQ',
};
const NUMERALS = { r: 'xO', dhjk: 'xR', 'aw?': 'xCyI' };

/** Where a Prague code stands for several genders or numbers, Brno's attribute is left out. */
function brnoTag(tag, form) {
  const [pos, subclass, gender, number, grammaticalCase] = tag;
  const pair = (name, value, allowed) => (allowed.includes(value) ? name + value : '');
  const among = (table) => Object.entries(table).find(([keys]) => keys.includes(subclass))?.[1];
  const genderAndNumber = pair('g', gender, 'MIFN') + pair('n', number.replace('D', 'P'), 'SP');
  const agreement = genderAndNumber + pair('c', grammaticalCase, '1234567');
  const person = pair('p', tag[7], '123');
  const degree = pair('d', tag[9], '123');
  const polarity = pair('e', tag[10], 'AN');
  if (pos === 'V') {
    if (subclass === 'c') return `kY${person}${genderAndNumber}`;
    return `k5${polarity}m${tag[8] === 'F' ? 'B' : MOODS[subclass]}${person}${genderAndNumber}`;
  }
  if (pos === 'C' && 'vou'.includes(subclass)) return 'k6';
  const tags = {
    N: `k1${agreement}`,
    A: `k2${polarity}${agreement}${degree}`,
    P: `k3${among(PRONOUNS) ?? 'yI'}${person}${agreement}`,
    C: `k4${among(NUMERALS) ?? 'xC'}${agreement}`,
    D: `k6${polarity}${degree}`,
    R: `k7${agreement}`,
    J: subclass === ',' ? 'k8xS' : 'k8xC',
    T: 'k9',
    I: 'k0',
    Z: `kIx${/^[.,"()]$/.test(form) ? form : '~'}`,
    B: 'kA',
  };
  return tags[pos] ?? 'k?';
}
