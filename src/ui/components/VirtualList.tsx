import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type KeyboardEvent, type ReactNode } from 'react';

interface Props<T> {
  readonly label: string;
  readonly items: readonly T[];
  readonly rowHeight: number;
  /** -1 for none. */
  readonly selected: number;
  readonly onSelect: (item: T, by: 'key' | 'click') => void;
  readonly children: (item: T) => ReactNode;
}

/** Where a key moves the selection of a list, if it does. */
export function indexAfterKey(key: string, selected: number, length: number): number | undefined {
  const moves = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: 10,
    PageUp: -10,
    Home: -length,
    End: length,
  };
  if (!(key in moves) || length === 0) return undefined;
  return Math.max(0, Math.min(length - 1, selected + moves[key as keyof typeof moves]));
}

/** A list box that stays instant with any number of items. Selection follows the arrow keys. */
export function VirtualList<T>({
  label,
  items,
  rowHeight,
  selected,
  onSelect,
  children,
}: Props<T>) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 8,
  });
  useEffect(() => virtualizer.scrollToIndex(Math.max(selected, 0)), [virtualizer, selected]);

  function onKeyDown(event: KeyboardEvent) {
    const index = indexAfterKey(event.key, selected, items.length);
    if (index === undefined) return;
    event.preventDefault();
    onSelect(items[index]!, 'key');
  }

  const rows = virtualizer.getVirtualItems();
  const isShown = rows.some(({ index }) => index === selected);
  return (
    <div
      ref={scroller}
      className="virtual-list"
      role="listbox"
      tabIndex={0}
      data-keeps-place
      aria-label={label}
      aria-activedescendant={isShown ? `${id}-${selected}` : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === selected}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start, height: rowHeight }}
            onClick={() => onSelect(items[index]!, 'click')}
          >
            {children(items[index]!)}
          </div>
        ))}
      </div>
    </div>
  );
}
