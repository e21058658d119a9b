import type { ReactNode } from 'react';
import { Dialog } from './Dialog';

interface Props {
  readonly title: string;
  /** The verb on the button that goes ahead. */
  readonly action: string;
  readonly wide?: boolean;
  readonly onConfirm: () => void;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

export function Confirm({ title, action, wide, onConfirm, onClose, children }: Props) {
  return (
    <Dialog wide={wide} title={title} onClose={onClose}>
      {children}
      <footer>
        <button onClick={onClose}>Cancel</button>
        <button
          className="primary"
          onClick={() => {
            onClose();
            onConfirm();
          }}
        >
          {action}
        </button>
      </footer>
    </Dialog>
  );
}
