import { registerSW } from 'virtual:pwa-register';
import { create } from 'zustand';

/** Set when a newer Ramec has been fetched. It starts when the user says so, not in mid-edit. */
export const useUpdate = create<{ start?: () => void }>(() => ({}));

export function workOffline(): void {
  let isAsked = false;
  const update = registerSW({
    onNeedRefresh: () =>
      useUpdate.setState({
        start: () => {
          isAsked = true;
          void update();
        },
      }),
    // Every tab hears that the new version has taken over. The others reload when their user says so.
    onNeedReload: () => {
      if (isAsked) location.reload();
      else useUpdate.setState({ start: () => location.reload() });
    },
  });
}
