import { expect, test } from 'vitest';
import { entry, frame } from '../../testing/lexicon';
import { describePatches } from './describe-patch';
import { assign } from './operations';
import { diff } from './patch';

test('a change names its frame by number', () => {
  const first = frame('a', 'ACT(1)');
  const before = assign(entry('dát', [first, frame('b', 'PAT(4)')]), ['s:1'], 'a');
  const edited = { ...before, frames: [first, frame('b', 'PAT(4)', { gloss: 'give' })] };
  const after = assign(edited, ['s:1', 's:2'], 'b');
  expect(describePatches(diff(before, after), after)).toEqual([
    'frame 2, gloss: (empty) → give',
    's:1, to: frame 1 → frame 2',
    'new assignment: s:2 to frame 2',
  ]);
});
