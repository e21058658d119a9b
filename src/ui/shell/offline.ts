import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';

/** Set when a newer Ramec has been fetched. It starts when the user says so, not in mid-edit. */
export const useUpdate = create<{ start?: () => void }>(() => ({}));

export function workOffline(): void {
  const update = registerSW({
    onNeedRefresh: () => useUpdate.setState({ start: () => void update() }),
  });
}
