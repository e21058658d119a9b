import { expect, test } from 'vitest';
import { Recent } from './recent';

test('what was asked for longest ago goes first, and a failure is not kept', async () => {
  const [recent, loads] = [new Recent(2), []];
  const get = (key) => recent.get(key, async () => loads.push(key));
  for (const key of 'abacab') await get(key);
  expect(loads.join('')).toBe('abcb');
  await expect(recent.get('d', () => Promise.reject(new Error('lost')))).rejects.toThrow('lost');
  expect(await recent.get('d', async () => 'found')).toBe('found');
});
