import { lazy, Suspense } from 'react';
import { Redirect, Route, Router, Switch } from 'wouter';
import { ErrorBoundary } from '../components/ErrorBoundary';
import { CorpusScreen } from '../corpus/CorpusScreen';
import { usePath } from '../location';
import { Closed } from '../project/Closed';
import { useOffered } from '../stores/offered';
import { useProject } from '../stores/project';
import { Commands } from './Commands';
import { DropTarget } from './DropTarget';
import { Notices } from './Notices';
import { TopBar } from './TopBar';
import './shell.css';

const SCREENS = [
  { path: '/corpus', title: 'Corpus', component: CorpusScreen },
  { path: '/verbs', title: 'Verbs', component: lazy(() => import('../verbs/VerbsScreen')) },
  {
    path: '/dictionary',
    title: 'Dictionary',
    component: lazy(() => import('../dictionary/DictionaryScreen')),
  },
  { path: '/trees', title: 'Trees', component: lazy(() => import('../trees/TreesScreen')) },
  {
    path: '/grammars',
    title: 'Grammars',
    component: lazy(() => import('../grammars/GrammarsScreen')),
  },
  {
    path: '/statistics',
    title: 'Statistics',
    component: lazy(() => import('../statistics/StatisticsScreen')),
  },
];

/** With those that are reached from other screens, and have no place in the top bar. */
const PLACES = [
  ...SCREENS,
  { path: '/gather', title: 'Gather', component: lazy(() => import('../gather/GatherScreen')) },
];

const PreviewDialog = lazy(() => import('../corpus/PreviewDialog'));

export function App() {
  const { offered } = useOffered();
  const { isOpen, failure, closedBy } = useProject();
  const [path] = usePath();
  if (failure ?? closedBy) return <Closed failure={failure} closedBy={closedBy} />;
  if (!isOpen) return null;
  const title = PLACES.find((screen) => screen.path === path)?.title ?? 'Ramec';
  return (
    <Router hook={usePath}>
      <title>{`${title} · Ramec`}</title>
      <TopBar screens={SCREENS} current={path === '/gather' ? '/corpus' : path} />
      <main>
        <h1 className="visually-hidden">{title}</h1>
        <ErrorBoundary key={path}>
          <Suspense>
            <Switch>
              {PLACES.map(({ path, component }) => (
                <Route key={path} path={path} component={component} />
              ))}
              <Redirect to="/corpus" replace />
            </Switch>
          </Suspense>
        </ErrorBoundary>
      </main>
      <Suspense>
        {offered && (
          <PreviewDialog key={offered.inputs.map(({ name }) => name).join()} {...offered} />
        )}
      </Suspense>
      <Commands screens={SCREENS} />
      <Notices />
      <DropTarget />
    </Router>
  );
}
