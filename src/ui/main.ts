import '@fontsource-variable/inter';
import '@fontsource-variable/source-serif-4';
import './styles/base.css';
import './styles/controls.css';
import './styles/overlays.css';
import { workOffline } from './shell/offline';
import { guardWork } from './stores/backup';
import { openProject } from './stores/project';

// The database opens while the code that draws is fetched. That comes in pieces, since starting
// all of it in one task would block a slow machine.
void openProject();
guardWork();
workOffline();
void import('react-dom/client')
  .then(() => import('./components/Dialog'))
  .then(() => import('./shell/draw-app'));
