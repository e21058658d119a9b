import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal } from 'react-aria-components';
import { IconButton } from './IconButton';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, onClose, children }: Props) {
  return (
    <Modal isOpen isDismissable onOpenChange={onClose} className={`modal ${wide ? 'wide' : ''}`}>
      <AriaDialog className="dialog">
        <header>
          <Heading slot="title">{title}</Heading>
          <IconButton icon={X} label="Close" onClick={onClose} />
        </header>
        {children}
      </AriaDialog>
    </Modal>
  );
}
