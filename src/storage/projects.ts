import { Dexie, type Table } from 'dexie';

/** Each project is a database of its own, named by its id. */
export interface Project {
  readonly id: string;
  readonly name: string;
}

export const FIRST_PROJECT: Project = { id: 'ramec', name: 'My project' };

/** The page has it in its address, and hands it to each worker as the worker's name. */
export const PROJECT_ID: string = currentId() || FIRST_PROJECT.id;

function currentId(): string | null | undefined {
  const scope = globalThis as { document?: unknown; name?: string };
  return scope.document ? new URLSearchParams(location.search).get('project') : scope.name;
}

const registry = new Dexie('ramec-projects', { chromeTransactionDurability: 'strict' }) as Dexie & {
  readonly projects: Table<Project, string>;
};
registry.version(1).stores({ projects: 'id' });

/** The first project always exists: it is what the bare address opens. */
export async function listProjects(): Promise<Project[]> {
  const stored = await registry.projects.toArray();
  const first = stored.find(({ id }) => id === FIRST_PROJECT.id) ?? FIRST_PROJECT;
  return [
    first,
    ...stored.filter((each) => each !== first).sort((a, b) => a.name.localeCompare(b.name)),
  ];
}

export async function saveProject(project: Project): Promise<void> {
  await registry.projects.put(project);
}

export async function deleteProject(id: string): Promise<void> {
  await Dexie.delete(id);
  await registry.projects.delete(id);
}
