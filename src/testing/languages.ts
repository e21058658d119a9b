import { writeConllu } from '../formats/corpus/conll/conllu-writer';
import { sentence } from './sentences';

const treebank = (...trees: string[]) =>
  trees
    .flatMap((tree) => Array<string>(6).fill(tree))
    .map((tree, i) =>
      writeConllu({ ...sentence(tree), id: `s${i}`, comments: [`# sent_id = s${i}`] }),
    )
    .join('');

/** These treebanks are model-written. */
export const ENGLISH = treebank(
  'The/the/DET:/2/det children/child/NOUN:/3/nsubj gave/give/VERB:/0/root up/up/ADP:/3/compound:prt their/their/PRON:/6/nmod:poss game/game/NOUN:/3/obj',
  'She/she/PRON:/2/nsubj changed/change/VERB:/0/root the/the/DET:/4/det subject/subject/NOUN:/2/obj',
  'They/they/PRON:/2/nsubj have/have/VERB:/0/root nothing/nothing/PRON:/2/obj',
  'We/we/PRON:/2/nsubj went/go/VERB:/0/root into/into/ADP:/5/case the/the/DET:/5/det house/house/NOUN:/2/obl',
);

export const POLISH = treebank(
  'Chłopiec/chłopiec/NOUN:Case=Nom/2/nsubj stał/stać/VERB:/0/root się/się/PRON:Reflex=Yes/2/expl:pv mężczyzną/mężczyzna/NOUN:Case=Ins/2/xcomp',
);

export const ARABIC = treebank(
  'كتب/كتب/VERB:/0/root الولد/ولد/NOUN:Case=Nom/1/nsubj رسالة/رسالة/NOUN:Case=Acc/1/obj في/في/ADP:/5/case البيت/بيت/NOUN:Case=Gen/1/obl',
);
