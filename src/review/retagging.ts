// A word's tag, part of speech and features say much the same, so a change to one is carried to the others.
import { pairsIn, type Labels } from '../corpus/labels';
import { pragueTagOf, uposOf } from '../corpus/morphology';
import type { Analysis } from '../corpus/sentence';
import { isPragueTag } from '../corpus/tagsets/prague';
import { pragueAsFeats, pragueWithFeats } from '../corpus/tagsets/prague-features';
import { universalTag, type UniversalTag } from '../corpus/tagsets/universal';

/** What the analysis's tag alone says. A tag that is not Czech means what it does in this corpus. */
export function meaningOfTag(
  form: string,
  analysis: Analysis,
  labels: Labels,
): UniversalTag | undefined {
  const prague = pragueTagOf(form, analysis);
  if (!prague) return labels.tags.get(analysis.tag);
  return { upos: uposOf(form, { ...analysis, upos: '' }), feats: pragueAsFeats(prague) };
}

/** Only the columns that the corpus fills are kept in step. */
export function retagged(
  form: string,
  before: Analysis,
  change: Partial<Pick<Analysis, 'tag' | 'upos' | 'feats'>>,
  labels: Labels,
): Analysis {
  const after = { ...before, ...change };
  if (change.tag !== undefined) return { ...after, ...followingTag(form, before, after, labels) };
  const feats = inOrder(after.feats.split('|'));
  return {
    ...after,
    feats,
    tag: before.tag && tagFollowing(form, before, { ...after, feats }, labels),
  };
}

const inOrder = (pairs: readonly string[]) =>
  universalTag(['', ...pairs.filter(Boolean)].join(' ')).feats;

function namesThatDiffer(one: string, other: string): string[] {
  const [a, b] = [new Map(pairsIn(one)), new Map(pairsIn(other))];
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}

function followingTag(
  form: string,
  before: Analysis,
  after: Analysis,
  labels: Labels,
): UniversalTag {
  const [old, now] = [meaningOfTag(form, before, labels), meaningOfTag(form, after, labels)];
  if (!now || !before.upos) return { upos: before.upos, feats: before.feats };
  const hasFeats = before.feats !== '' || [...labels.tags.values()].some(({ feats }) => feats);
  // Such features as aspect are the lexeme's. They stay unless it has become another part of speech.
  const isSameKind = old?.upos === now.upos;
  const changed = namesThatDiffer(old?.feats ?? '', now.feats);
  const pairs = isSameKind
    ? [
        ...pairsIn(now.feats).filter(([name]) => changed.includes(name)),
        ...pairsIn(before.feats).filter(([name]) => !changed.includes(name)),
      ]
    : pairsIn(now.feats);
  return {
    upos: isSameKind ? before.upos : now.upos,
    feats: hasFeats ? inOrder(pairs.map((pair) => pair.join('='))) : '',
  };
}

function tagFollowing(form: string, before: Analysis, after: Analysis, labels: Labels): string {
  const changed = namesThatDiffer(before.feats, after.feats);
  if (isPragueTag(before.tag) && before.upos === after.upos) {
    return pragueWithFeats(before.tag, after.feats, changed);
  }
  const own = after.feats.split('|');
  const fitOf = (tag: string) => {
    const meaning = meaningOfTag(form, { ...after, tag }, labels);
    const pairs = meaning?.feats.split('|').filter(Boolean) ?? [];
    const shared = pairs.filter((pair) => own.includes(pair)).length;
    return meaning?.upos === after.upos ? 3 * shared - 2 * pairs.length : -Infinity;
  };
  // The tag stays unless another fits better, and of equals the commonest wins.
  return [...labels.tags.keys()].reduce(
    (best, tag) => (fitOf(tag) > fitOf(best) ? tag : best),
    before.tag,
  );
}
