import { create } from 'zustand';
import type { TeamNews } from '../../workers/jobs/team';
import { usePreferences } from './preferences';
import { useWork } from './work';

interface TeamState {
  /** From the last round. */
  readonly news?: TeamNews | undefined;
  /** The `markOfWork` of what this copy's file in the folder has. */
  readonly publishedMark?: string | undefined;
  /** The browser wants a click before the folder may be used. */
  readonly isPaused?: boolean;
  /** Why the folder could not be read or written. */
  readonly failure?: string | undefined;
  /** By name, the files that cannot be taken in, with the cause. */
  readonly refused: ReadonlyMap<string, string>;
}

export const useTeam = create<TeamState>(() => ({ refused: new Map() }));

export type Sharing = 'shared' | 'sharing' | 'paused' | 'failed' | 'not handed over';

/** Undefined if the project has no team. */
export function useSharing(): Sharing | undefined {
  const team = usePreferences((state) => state.team);
  const { news, publishedMark, isPaused, failure } = useTeam();
  const mark = useWork((state) => (state.unsaved.length > 0 ? undefined : state.mark));
  if (!team) return undefined;
  if (failure) return 'failed';
  if (!team.folder)
    return news && news.mark === mark && news.header === team.handedOver
      ? 'shared'
      : 'not handed over';
  return isPaused ? 'paused' : mark !== undefined && publishedMark === mark ? 'shared' : 'sharing';
}
