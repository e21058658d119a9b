import { Check, CircleAlert } from 'lucide-react';
import { plural } from '../format';
import { href } from '../location';
import { useSharing, useTeam } from '../stores/team';

const WORDS = {
  shared: ['Shared', 'Your file for the team has all your work.'],
  sharing: ['Sharing…', 'Your latest work is not in the team’s folder yet.'],
  paused: ['Not shared', 'The browser wants your leave to use the folder.'],
  failed: ['Not shared', 'The folder cannot be used.'],
  'not handed over': [
    'Not shared',
    'You have work that is not in the file that you last downloaded.',
  ],
} as const;

/** For the top bar. */
export function SharingStatus() {
  const sharing = useSharing();
  const conflicts = useTeam(({ news }) => news?.conflicts.length ?? 0);
  const refused = useTeam((state) => state.refused.size);
  if (!sharing) return null;
  const [label, title] = WORDS[sharing];
  const notes = [
    conflicts > 0 && plural(conflicts, 'conflict'),
    refused > 0 && `${plural(refused, 'file')} unread`,
  ].filter(Boolean);
  const isWell = label !== 'Not shared' && notes.length === 0;
  return (
    <a
      className={`row sharing-status ${isWell ? 'muted' : 'warning'}`}
      href={href('/team')}
      title={title}
    >
      {isWell ? sharing === 'shared' && <Check /> : <CircleAlert />}
      <span className="clipped">{[label, ...notes].join(', ')}</span>
    </a>
  );
}
