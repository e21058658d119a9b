import '@fontsource-variable/inter';
import '@fontsource-variable/source-serif-4';
import './styles/base.css';
import './styles/controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ErrorBoundary } from './components/ErrorBoundary';
import { App, preloadScreen } from './shell/App';
import { workOffline } from './shell/offline';
import { guardWork } from './stores/backup';
import { openProject } from './stores/project';

void openProject();
preloadScreen();
guardWork();
workOffline();

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <ErrorBoundary>
      <App />
    </ErrorBoundary>
  </StrictMode>,
);
