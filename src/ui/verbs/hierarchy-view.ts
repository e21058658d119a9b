import { useMemo } from 'react';
import { frameFromKey, withoutSlots } from '../../frames/frame';
import { Hierarchy, type Direction, type FrameNode } from '../../frames/hierarchy';
import { totalOf, weightOf } from '../../frames/weight';
import type { SlotEvidence } from '../../lexicon/model/drafting/arguments';
import type { Coverage } from '../../lexicon/model/matching/coverage';
import type { PlacedAttestation } from '../../pipeline/attestations';
import { NO_LIST } from '../entry/open-frame';
import { go, hrefWith, useQuery } from '../location';
import type { Evidence } from './evidence';
import { useSlotEvidence } from './judgements';

type Voice = 'active' | 'passive';

/** One verb's hierarchy, as the address asks for it. */
export interface HierarchyView {
  readonly verb: string;
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
  /** Undefined until the model has judged them. */
  readonly slots: ReadonlyMap<string, SlotEvidence> | undefined;
  readonly voice: Voice;
  readonly counts: Readonly<Record<Voice, number>>;
  /** In that voice. */
  readonly attestations: readonly PlacedAttestation[];
  /** The slots that the hierarchy is made without. */
  readonly ignored: readonly string[];
  readonly hierarchy: Hierarchy;
  readonly direction: Direction;
  readonly selected: FrameNode;
  readonly n: number;
  readonly usualN: number;
  readonly p: number;
  /** Where expansion by (n, p) stops, the most frequent first. Empty where no view shows it. */
  readonly stops: ReadonlySet<FrameNode>;
}

export function useHierarchyView(
  verb: string,
  evidence: Evidence,
  coverage: Coverage | undefined,
): HierarchyView {
  const query = useQuery();
  const slots = useSlotEvidence(evidence);
  const all = evidence.attestations;
  const passives = totalOf(all.filter(({ passive }) => passive));
  const counts = { active: totalOf(all) - passives, passive: passives };
  const isPassive = passives > 0 && (query.voice === 'passive' || counts.active === 0);
  const attestations = useMemo(
    () => all.filter(({ passive }) => passive === isPassive),
    [all, isPassive],
  );
  const ignored = useMemo(() => frameFromKey(query.ignore ?? ''), [query.ignore]);
  const hierarchy = useMemo(() => {
    const counted = isPassive
      ? attestations.map((each) => ({ frame: each.frame, count: weightOf(each) }))
      : evidence.frames;
    return new Hierarchy(
      counted.map(({ frame, count }) => ({ frame: withoutSlots(frame, ignored), count })),
    );
  }, [evidence, isPassive, attestations, ignored]);
  const voice = isPassive ? 'passive' : 'active';
  const usualN = usualNFor(counts[voice]);
  const [n = usualN, p = 10] = query.expand?.split(',').map(Number) ?? [];
  const showsStops = query.view === 'typical' || query.explore !== undefined;
  const stops = useMemo(
    () => new Set(showsStops ? hierarchy.expand(n, p) : []),
    [hierarchy, n, p, showsStops],
  );
  const direction = query.direction === 'poorer' ? 'poorer' : 'richer';
  const asked =
    query.frame === undefined
      ? undefined
      : hierarchy.node(withoutSlots(frameFromKey(query.frame), ignored));
  return {
    verb,
    evidence,
    // Entries describe whole active frames, so others are neither explained nor unexplained.
    coverage: isPassive || ignored.length > 0 ? undefined : coverage,
    slots,
    voice,
    counts,
    attestations,
    ignored,
    hierarchy,
    direction,
    selected: asked && (asked.own > 0 || !asked.key) ? asked : hierarchy.top(direction),
    n,
    usualN,
    p,
    stops,
  };
}

/** Bojar's 20, and ten times that for each digit from 100,000 on: among millions, any slip is seen 20 times. */
function usualNFor(occurrences: number): number {
  return 20 * 10 ** Math.max(0, String(occurrences).length - 5);
}

export function selectFrame({ key }: FrameNode): void {
  go(hrefWith({ ...NO_LIST, frame: key, show: undefined, row: undefined }), { replace: true });
}
