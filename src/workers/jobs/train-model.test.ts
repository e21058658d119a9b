import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { packBlock } from '../../corpus/block';
import { NO_USER_LIBRARY } from '../../pipeline/library';
import { blankCorrection } from '../../review/correction';
import { storeBlock } from '../../storage/corpus';
import { db } from '../../storage/database';
import { sentence } from '../../testing/sentences';
import { parserNamed } from '../tree-sources';
import { trainModel } from './train-model';

test("it learns from the files' trees and the reviewed ones, but not from rejected ones", async () => {
  const corrected = sentence('Pes/pes/NNMS1 spí/spát/VB-S---3P-AA');
  const rejected = sentence('Kůň/kůň/NNMS1/2/nsubj jí/jíst/VB-S---3P-AA/0/root');
  const own = sentence('Otec/otec/NNMS1/2/nsubj čte/číst/VB-S---3P-AA/0/root');
  const unparsed = sentence('Prší/pršet/VB-S---3P-AA');
  const block = packBlock([corrected, rejected, own, unparsed]);
  await storeBlock({ id: 'b', block, caseless: false });
  const words = [
    { id: '1', head: 0, relation: 'root' },
    { id: '2', head: 1, relation: 'acl' },
  ];
  await db.corrections.bulkPut([
    { ...blankCorrection(corrected), verdict: 'corrected', words },
    { ...blankCorrection(rejected), verdict: 'rejected' },
  ]);

  const name = 'my.statistical';
  const source = `weights none
    use "cs/reduction"
    arc word.lemma head.lemma
    arc word.form head.form
    arc word.lemma head.form
    arc word.form head.lemma
    label word.lemma`;
  const request = { name, source, language: 'cs', library: NO_USER_LIBRARY, blocks: ['b'] };
  const trained = await trainModel(request);
  expect(trained).toMatchObject({ sentences: 2, reviewed: 1 });
  const parser = await parserNamed(name, { grammars: [[name, trained.source]], forms: '' });
  expect(parser.parse(corrected).trees[0].relations).toEqual(['root', 'acl']);
});
