import type { Allotment } from './team-work';

/** Deals the verbs out in turn, each to one person or to two. With three people, every pair gets its share. */
export function allotted(
  lemmas: readonly string[],
  people: readonly string[],
  toTwo: boolean,
): Allotment[] {
  const teams = toTwo
    ? people.flatMap((one, i) => people.slice(i + 1).map((other) => [one, other]))
    : people.map((one) => [one]);
  return lemmas.map((id, i) => ({ id, people: teams[i % teams.length]! }));
}
