import { X } from 'lucide-react';
import { IconButton } from '../components/IconButton';
import { dismiss, useNotices } from '../stores/notices';

export function Notices() {
  const { notices } = useNotices();
  return (
    <aside className="notices" aria-label="Messages" aria-live="polite">
      {notices.map(({ id, kind, text }) => (
        <div key={id} className={`notice ${kind}`} role={kind === 'error' ? 'alert' : undefined}>
          <span className="grow">{text}</span>
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
        </div>
      ))}
    </aside>
  );
}
