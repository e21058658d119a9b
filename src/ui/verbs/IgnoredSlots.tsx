import { ChevronDown } from 'lucide-react';
import { useMemo } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { increase } from '../../common/collections';
import { keyOfFrame, printFrame } from '../../frames/frame';
import { weightOf } from '../../frames/weight';
import { SlotChips } from '../components/SlotChips';
import { formatCount } from '../format';
import { go, hrefWith } from '../location';
import { usePreferences } from '../stores/preferences';
import type { HierarchyView } from './hierarchy-view';

/** Frames that differ only in the ticked slots become one. */
export function IgnoredSlots({ attestations, ignored }: HierarchyView) {
  const spelling = usePreferences((state) => state.spelling);
  const slots = useMemo(() => {
    const counts = new Map<string, number>();
    for (const each of attestations) {
      for (const slot of new Set(each.frame)) increase(counts, slot, weightOf(each));
    }
    return [...counts].map(([id, count]) => ({ id, count })).sort((a, b) => b.count - a.count);
  }, [attestations]);
  const unseen = ignored.filter((slot) => !slots.some(({ id }) => id === slot));
  return (
    <MenuTrigger>
      <Button className={`ignore ${ignored.length > 0 ? 'warning' : ''}`}>
        <span className="clipped">
          {ignored.length > 0 ? `Ignoring ${printFrame(ignored, spelling)}` : 'Ignore slots'}
        </span>
        <ChevronDown />
      </Button>
      <Popover className="popover" placement="top start" offset={4} maxHeight={400}>
        <Menu
          className="menu"
          items={[...unseen.map((id) => ({ id, count: 0 })), ...slots]}
          selectionMode="multiple"
          escapeKeyBehavior="none"
          selectedKeys={ignored}
          onSelectionChange={(keys) => {
            const ticked = keys === 'all' ? slots.map(({ id }) => id) : [...keys].map(String);
            go(hrefWith({ ignore: keyOfFrame(ticked) || undefined }), { replace: true });
          }}
        >
          {({ id, count }) => (
            <MenuItem className="row" textValue={id}>
              <span className="grow">
                <SlotChips frame={[id]} />
              </span>
              <span className="muted">{formatCount(count)}</span>
            </MenuItem>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
