import { expect, test } from 'vitest';
import { verbOfPassive } from './passive-verbs';

test.each(
  'bičovaný:bičovat daný:dát prodaný:prodat oblečený:obléci zasazený:zasadit zjištěný:zjistit uvedený:uvést přijatý:přijmout krytý:krýt dát:dát'
    .split(' ')
    .map((pair) => pair.split(':')),
)('%s is of %s', (participle, verb) => expect(verbOfPassive(participle)).toBe(verb));
