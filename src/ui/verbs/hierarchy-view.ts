import { useMemo } from 'react';
import { frameFromKey, withoutSlots } from '../../frames/frame';
import { Hierarchy, type Direction, type FrameNode } from '../../frames/hierarchy';
import type { Coverage } from '../../lexicon/coverage';
import type { PlacedAttestation } from '../../storage/attestations';
import { go, hrefWith, useQuery } from '../location';
import type { Evidence } from './evidence';

type Voice = 'active' | 'passive';

/** One verb's hierarchy, as the address asks for it. */
export interface HierarchyView {
  readonly verb: string;
  readonly evidence: Evidence;
  readonly coverage: Coverage | undefined;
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
  readonly p: number;
  /** Where expansion by (n, p) stops, the most frequent first. */
  readonly stops: ReadonlySet<FrameNode>;
}

export function useHierarchyView(
  verb: string,
  evidence: Evidence,
  coverage: Coverage | undefined,
): HierarchyView {
  const query = useQuery();
  const all = evidence.attestations;
  const passives = all.filter(({ passive }) => passive).length;
  const isPassive = passives > 0 && (query.voice === 'passive' || passives === all.length);
  const attestations = useMemo(
    () => all.filter(({ passive }) => passive === isPassive),
    [all, isPassive],
  );
  const ignored = useMemo(() => frameFromKey(query.ignore ?? ''), [query.ignore]);
  const hierarchy = useMemo(
    () =>
      new Hierarchy(
        attestations.map(({ frame }) => ({ frame: withoutSlots(frame, ignored), count: 1 })),
      ),
    [attestations, ignored],
  );
  const [n = 20, p = 10] = query.expand?.split(',').map(Number) ?? [];
  const stops = useMemo(() => new Set(hierarchy.expand(n, p)), [hierarchy, n, p]);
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
    voice: isPassive ? 'passive' : 'active',
    counts: { active: all.length - passives, passive: passives },
    attestations,
    ignored,
    hierarchy,
    direction,
    selected: asked && (asked.own > 0 || !asked.key) ? asked : hierarchy.top(direction),
    n,
    p,
    stops,
  };
}

export function selectFrame({ key }: FrameNode): void {
  go(hrefWith({ frame: key, show: undefined, row: undefined }), { replace: true });
}
