import { Redirect, Route, Router, Switch } from 'wouter';
import { ErrorBoundary } from '../components/ErrorBoundary';
import { onDemand } from '../components/onDemand';
import { CorpusScreen } from '../corpus/CorpusScreen';
import { OfferedFiles } from '../corpus/OfferedFiles';
import { currentPath, usePath } from '../location';
import { Closed } from '../project/Closed';
import { useProject } from '../stores/project';
import { Commands } from './Commands';
import { DropTarget } from './DropTarget';
import { Notices } from './Notices';
import { TopBar } from './TopBar';
import './shell.css';

const SCREENS = [
  { path: '/corpus', title: 'Corpus', component: CorpusScreen },
  { path: '/verbs', title: 'Verbs', component: onDemand(() => import('../verbs/VerbsScreen')) },
  {
    path: '/dictionary',
    title: 'Dictionary',
    component: onDemand(() => import('../dictionary/DictionaryScreen')),
  },
  { path: '/trees', title: 'Trees', component: onDemand(() => import('../trees/TreesScreen')) },
  {
    path: '/grammars',
    title: 'Grammars',
    component: onDemand(() => import('../grammars/GrammarsScreen')),
  },
  {
    path: '/statistics',
    title: 'Statistics',
    component: onDemand(() => import('../statistics/StatisticsScreen')),
  },
  { path: '/team', title: 'Team', component: onDemand(() => import('../team/TeamScreen')) },
];

/** With those that are reached from other screens, and have no place in the top bar. */
const PLACES = [
  ...SCREENS,
  { path: '/gather', title: 'Gather', component: onDemand(() => import('../gather/GatherScreen')) },
  { path: '/guide', title: 'Guide', component: onDemand(() => import('../guide/GuideScreen')) },
];

/** The screen that the address names need not wait for the project to open. */
export function preloadScreen(): void {
  const { component } = PLACES.find(({ path }) => path === currentPath()) ?? {};
  if (component && 'preload' in component) component.preload();
}

export function App() {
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
          <Switch>
            {PLACES.map(({ path, component }) => (
              <Route key={path} path={path} component={component} />
            ))}
            <Redirect to="/corpus" replace />
          </Switch>
        </ErrorBoundary>
      </main>

      <OfferedFiles />
      <Commands screens={SCREENS} />
      <Notices />
      <DropTarget />
    </Router>
  );
}
