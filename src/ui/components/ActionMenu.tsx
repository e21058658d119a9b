import { ChevronDown } from 'lucide-react';
import { Button, Menu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';

export interface MenuAction {
  readonly label: string;
  /** A second line, in a lighter type. */
  readonly detail?: string | undefined;
  readonly run: () => void;
}

interface Props {
  readonly label: string;
  readonly actions: readonly MenuAction[];
  readonly disabled?: boolean;
}

export function ActionMenu({ label, actions, disabled }: Props) {
  return (
    <MenuTrigger>
      <Button isDisabled={disabled}>
        {label} <ChevronDown />
      </Button>
      <Popover className="popover" placement="bottom end" offset={4}>
        <Menu className="menu">
          {actions.map((action) => (
            <MenuItem key={action.label} textValue={action.label} onAction={() => action.run()}>
              <span>
                {action.label}
                {action.detail && <span className="muted detail"> {action.detail}</span>}
              </span>
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
