import { expect, it } from 'vitest';
import { ramec, scratch } from '../../testing/command';
import { tabbed } from '../../testing/corpus-samples';

const TREE = tabbed('1 Pes pes NOUN _ Case=Nom 2 nsubj _ _\n2 spí spát VERB _ _ 0 root _ _\n\n');

it('induces a table that parse can use', () => {
  const { stdout } = ramec(['induce', '--credit', 'By us.'], TREE.repeat(2));
  expect(stdout).toMatch(/^# By us\.\n# Induced from 2 trees/);
  const table = scratch({ 'my.configurations': stdout })('my.configurations');
  expect(ramec(['parse', '--parser', table], TREE).stdout).toContain('\t2\tnsubj\t');
});

it('refuses a corpus with no trees', () => {
  const { status, stderr } = ramec(['induce'], tabbed('1 Pes pes NOUN _ _ _ _ _ _\n\n'));
  expect([status, stderr]).toEqual([1, 'There are no trees with UD relations to learn from.\n']);
});
