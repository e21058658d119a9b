import { expect, test } from 'vitest';
import { seen } from '../testing/lexicon';
import { readMeanings } from './meanings';
import { actantShare } from './priors';
import { suggestFunctors } from './suggest';
import { activeClause } from './voice';
import { weigh } from './weigh';

const ranked = (verb, member, knowledge = {}) =>
  suggestFunctors(verb, [member.split('/')[0]], [seen(verb, member)], knowledge)[0].ranked;

test('the built-in table speaks for a functor, and says so', () => {
  expect(
    ranked('jít', 'podle#2/obl/trať').find(({ functor }) => functor === 'DIR2').reasons,
  ).toContain('the table of meanings: along a thing, type Б');
});

test('an edited table changes the suggestion, after a trip to a worker too', () => {
  const meanings = structuredClone(readMeanings('pod+7 of deka -> LOC covered by'));
  expect(ranked('spát', 'pod#7/obl/deka', { meanings })[0].reasons).toContain(
    'the table of meanings: covered by, type А',
  );
  const other = readMeanings('pod+7 of deka -> MANN');
  const best = (each) => ranked('spát', 'pod#7/obl/deka', { meanings: each })[0].functor;
  expect([best(meanings), best(other)]).toEqual(['LOC', 'MANN']);
  expect(readMeanings('pod+7 ->')).toBeUndefined();
});

test('the table does not decide between an actant and an adjunct', () => {
  const clause = activeClause(seen('čekat', 'na#4/obl/vlak'));
  const share = (knowledge) => actantShare(weigh(clause, clause.members[0], knowledge).shares);
  expect(share({})).toBeCloseTo(share({ meanings: new Map() }), 10);
});
