import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { IconButton } from './IconButton';

interface Props {
  readonly title: string;
  readonly wide?: boolean;
  /** Its content arrives after it opens. A fixed height keeps its buttons under the pointer. */
  readonly fillsLater?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Dialog({ title, wide, fillsLater, onClose, children }: Props) {
  return (
    // Without an overlay of its own, a dialog opened from another would be drawn inside that one.
    <ModalOverlay isOpen isDismissable onOpenChange={onClose}>
      <Modal className={`modal ${wide ? 'wide' : ''}`}>
        <AriaDialog className={`dialog ${fillsLater ? 'fills-later' : ''}`}>
          <header>
            <Heading slot="title">{title}</Heading>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </header>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
