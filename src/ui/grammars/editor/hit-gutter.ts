import { RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { gutter, GutterMarker } from '@codemirror/view';

export interface HitCount {
  readonly offset: number;
  readonly count: number;
  readonly isSuspect: boolean;
  readonly title: string;
  readonly open: () => void;
}

class HitMarker extends GutterMarker {
  constructor(private readonly hit: HitCount) {
    super();
  }

  override toDOM(): Node {
    const { count, isSuspect, title, open } = this.hit;
    const className = `hit-count ${isSuspect ? 'warning' : ''}`;
    const textContent = String(count);
    return Object.assign(document.createElement('div'), {
      className,
      title,
      textContent,
      onclick: open,
    });
  }
}

export const showHits = StateEffect.define<readonly HitCount[]>();

/** The counts move with their lines until the next run replaces them. */
const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.of([]),
  update(value, { effects, changes, newDoc }) {
    const hits = effects.findLast((effect) => effect.is(showHits))?.value;
    if (!hits) return value.map(changes);
    const lineStart = (offset: number) => newDoc.lineAt(Math.min(offset, newDoc.length)).from;
    return RangeSet.of(
      hits.map((hit) => new HitMarker(hit).range(lineStart(hit.offset))),
      true,
    );
  },
});

export const hitGutter: Extension = [
  markers,
  gutter({ class: 'hit-gutter', markers: (view) => view.state.field(markers) }),
];
