import { useEffect, useState, type ComponentType } from 'react';

export type OnDemand<Props> = ComponentType<Props> & {
  /** For when it is about to be shown. */
  readonly preload: () => void;
};

/**
 * A component whose code is fetched when it is first shown. React's `lazy` would suspend, and React
 * then holds the content back for 300 ms, however soon it has come.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  let loaded: { default: ComponentType<Props> } | undefined;
  const fetchCode = async () => (loaded ??= await load());

  function Loading(props: Props) {
    const [state, setState] = useState<{ module?: typeof loaded; error?: Error }>({
      module: loaded,
    });
    useEffect(() => {
      if (state.module) return;
      fetchCode().then(
        (module) => setState({ module }),
        (error: unknown) => setState({ error: error as Error }),
      );
    }, [state.module]);
    if (state.error) throw state.error;
    return state.module && <state.module.default {...props} />;
  }
  // A failure will come again, and be shown, when the component is.
  return Object.assign(Loading, { preload: () => void fetchCode().catch(() => undefined) });
}
