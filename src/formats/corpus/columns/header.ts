import type { ColumnRole } from './roles';

/** As CoNLL-U, R's udpipe and spacyr, spaCy, Stanza and Manatee name them. The surest come first. */
const NAMES = {
  form: 'form token wordform tokentext word orth text',
  lemma: 'lemma lemmas lempos',
  upos: 'upos upostag pos cpostag',
  tag: 'xpos xpostag tag postag msd',
  feats: 'feats morph features ufeats feat morphology',
  head: 'headtokenid headid headi headidx headindex head parent governor',
  relation: 'deprel dep relation afun dependency',
  id: 'tokenid wordid tokid id i tokeni tokenindex index',
  misc: 'misc',
} satisfies Partial<Record<ColumnRole, string>>;

/** The first name of each list that a header has is a part of the sentence's id. */
const PLACES = [
  'docid documentid doc document textid',
  'paragraphid parid',
  'sentenceid sentid sid sentidx sentindex sentenceindex sentno senti sent sentence',
];

/** `lemma_`, `dep_rel` and `head.i` lose their marks. */
const plain = (name: string) => name.toLowerCase().replace(/[\s._-]/g, '');

/** The roles of the columns whose names are known. */
export function rolesNamed(header: readonly string[]): (ColumnRole | undefined)[] {
  const names = header.map(plain);
  const roles = names.map((): ColumnRole | undefined => undefined);
  const assign = (role: ColumnRole, known: string) => {
    const name = known.split(' ').find((each) => names.includes(each));
    if (name) roles[names.indexOf(name)] = role;
  };
  for (const [role, known] of Object.entries(NAMES)) assign(role as ColumnRole, known);
  for (const known of PLACES) assign('sentence', known);
  return roles;
}

export function isHeader(cells: readonly string[]): boolean {
  const roles = rolesNamed(cells);
  const named = (role: ColumnRole) => plain(cells[roles.indexOf(role)] ?? '');
  // The English words "text" and "lemma" may stand in a row of their own, but not beside a tag's name.
  const hasTags = roles.includes('tag') || roles.includes('upos');
  return roles.includes('form') && (hasTags || named('lemma') === 'lemma');
}
