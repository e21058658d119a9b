import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ramec, scratch } from '../../testing/command';
import { withoutTrees } from '../../testing/without-trees';

const DEMO = 'public/demo/treebank.conllu';
const TEXT = readFileSync(DEMO, 'utf8');
const OBJECTS = 'pattern { V [lemma="dát"]; V -[obj]-> O }';

test('the count is that of the lines that have the tag', () => {
  const lines = TEXT.match(/^\d+\t[^\t]*\t[^\t]*\t[^\t]*\tV/gm);
  expect(ramec(['search', '[tag="V.*"]', DEMO, '--count']).stdout).toBe(`${lines.length}\n`);
});

test('hits are listed, and counted by a node', () => {
  const hits = ramec(['search', OBJECTS, DEMO, '--json']).rows();
  expect(hits[0]).toMatchObject({
    sentence: 'demo-t008',
    first: 2,
    last: 5,
    nodes: { V: 2, O: 5 },
  });
  expect(ramec(['search', OBJECTS, DEMO, '--group', 'V.lemma']).stdout).toBe(
    `V.lemma\tcount\ndát\t${hits.length}\n`,
  );
});

test('a tree pattern parses what has no tree', () => {
  expect(Number(ramec(['search', OBJECTS, '--count'], withoutTrees(TEXT)).stdout)).toBeGreaterThan(
    10,
  );
});

test('no hit is no failure', () => {
  expect(ramec(['search', 'xyzzy', DEMO, '--count'])).toMatchObject({ status: 0, stdout: '0\n' });
});

test.each(['[lemam="dát"]', '[Lemam!="dát"]'])(
  '%s is a wrong call, is told once, and gives no hits',
  (query) => {
    const { status, stdout, stderr } = ramec(['search', query, DEMO, DEMO]);
    expect([status, stdout, stderr.match(/Did you mean "lemma"/g).length]).toEqual([2, '', 1]);
  },
);

test('parses are compared on the sentences that they have in common', () => {
  const path = scratch({ 'some.conllu': `${TEXT.split('\n\n').slice(0, 20).join('\n\n')}\n\n` });
  const { rows, stderr } = ramec(['eval', DEMO, DEMO, path('some.conllu'), '--json']);
  expect(rows()).toMatchObject([
    { sentences: 20, unpaired: 0 },
    { sentences: 20, unpaired: 163 },
  ]);
  expect(stderr).toContain('leaves out 163');
});
