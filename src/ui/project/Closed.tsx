import { FIRST_PROJECT } from '../../storage/projects';
import { EmptyState } from '../components/EmptyState';
import { addressOf } from '../stores/project';
import { useWork } from '../stores/work';
import { exportUnsaved } from './rescue';

const REASONS = {
  upgrade: 'A newer Ramec has opened this project in another tab',
  deletion: 'This project has been deleted in another tab',
};

/** In place of the app, when the project is not open to this tab. */
export function Closed({
  closedBy,
  failure,
}: {
  closedBy?: keyof typeof REASONS;
  failure?: string;
}) {
  const hasUnsaved = useWork(({ unsaved }) => unsaved.length > 0);
  return (
    <main>
      <EmptyState title={closedBy ? REASONS[closedBy] : 'Ramec cannot open this project'}>
        <p role="alert">
          {closedBy ? 'This tab has stopped, so that it overwrites nothing.' : failure}
        </p>
        {hasUnsaved && <button onClick={exportUnsaved}>Export the unsaved work</button>}
        <button className="primary" onClick={() => location.reload()}>
          Reload
        </button>
        {location.search && <a href={addressOf(FIRST_PROJECT)}>Open the first project</a>}
      </EmptyState>
    </main>
  );
}
