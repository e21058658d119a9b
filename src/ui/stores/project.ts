import { create } from 'zustand';
import { describeStorageError, onSuperseded, openCurrentVersion } from '../../storage/database';
import { FIRST_PROJECT, listProjects, PROJECT_ID, type Project } from '../../storage/projects';
import { watch } from '../../storage/watch';
import { followCorrections, updateResults } from './activity';
import { followAssignments } from './attachment';
import { watchCorpus } from './corpus';
import { usePreferences, watchPreferences } from './preferences';
import { claimTab } from './tabs';
import { watchWork } from './work';

interface ProjectState {
  readonly isOpen: boolean;
  readonly projects: readonly Project[];
  /** Why it could not be opened. */
  readonly failure?: string;
  /** Why this tab has had to let go of it. */
  readonly closedBy?: 'upgrade' | 'deletion';
}

export const useProject = create<ProjectState>(() => ({ isOpen: false, projects: [] }));

export const currentProject = ({ projects }: ProjectState): Project =>
  projects.find(({ id }) => id === PROJECT_ID) ?? FIRST_PROJECT;

/** A restored project has sentences but no results yet, and asks for them with `update`. */
export function addressOf({ id }: Project, { update = false } = {}): string {
  return `${location.pathname}${id === FIRST_PROJECT.id ? '' : `?project=${id}`}#/corpus${update ? '?update' : ''}`;
}

export async function openProject(): Promise<void> {
  const fail = (error: unknown) => useProject.setState({ failure: describeStorageError(error) });
  const wantsUpdate = location.hash.endsWith('?update');
  try {
    const projects = await listProjects();
    if (!projects.some(({ id }) => id === PROJECT_ID))
      throw new Error('This browser has no such project.');
    watch(listProjects, (all) => useProject.setState({ projects: all }), fail);
    onSuperseded((closedBy) => useProject.setState({ closedBy }));
    await openCurrentVersion();
    await Promise.all([watchPreferences(), watchCorpus(), watchWork(), claimTab()]);
    followCorrections();
    followAssignments();
    followTeam();
    useProject.setState({ isOpen: true, projects });
    if (wantsUpdate) updateResults();
  } catch (error) {
    fail(error);
  }
}

/** The code for it is fetched only in a project that has a team. */
function followTeam(): void {
  let isStarted = false;
  function start() {
    if (isStarted || !usePreferences.getState().team) return;
    isStarted = true;
    void import('../team/rounds').then(({ keepInStep }) => keepInStep());
  }
  usePreferences.subscribe(start);
  start();
}
