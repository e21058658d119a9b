import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { RawText } from '../../formats/raw/examples';
import { CZECH_WIKIPEDIA } from '../../services/mediawiki';
import type { Connection } from '../../services/request';
import { PUBLIC_UDPIPE } from '../../services/udpipe';

export interface GatheredText extends RawText {
  /** Set for an article, so that a further search passes over it. */
  readonly page?: { readonly api: string; readonly id: number };
}

/** Getting text and tagging it each show their progress and their outcome in their own pane. */
export type Step = 'text' | 'tagging';

interface Progress {
  readonly label: string;
  readonly fraction?: number;
}

interface Gathering {
  /** Typed or pasted, and not added yet. */
  readonly draft: string;
  readonly texts: readonly GatheredText[];
  /** Some came after the last import, and would be lost with the tab. */
  readonly hasNewText: boolean;
  /** Sentences that the user has left out. */
  readonly excluded: ReadonlySet<string>;
  /** The name of the corpus file that each sentence went to. */
  readonly imported: ReadonlyMap<string, string>;
  /** Which addresses the user has agreed to send to. */
  readonly agreed: readonly string[];
  readonly running: Partial<Record<Step, Progress & { readonly cancel: () => void }>>;
  readonly outcomes: Partial<Record<Step, { readonly text: string; readonly isError: boolean }>>;
}

/** It outlives the screen, but not the tab. */
export const useGathering = create<Gathering>(() => ({
  draft: '',
  texts: [],
  hasNewText: false,
  excluded: new Set(),
  imported: new Map(),
  agreed: [],
  running: {},
  outcomes: {},
}));

/** `own` goes by the language that it finds, and `insisting` by the project's. */
export type TaggerChoice = 'own' | 'insisting' | 'udpipe';

interface Services {
  readonly tagger: TaggerChoice;
  readonly wiki: string;
  readonly udpipe: string;
  readonly model: string;
}

/** These belong to the browser: a restored project must not redirect where text is sent. */
export const useServices = create(
  persist<Services>(
    () => ({ tagger: 'own', wiki: CZECH_WIKIPEDIA, udpipe: PUBLIC_UDPIPE, model: 'czech' }),
    { name: 'ramec-services' },
  ),
);

export function setOutcome(step: Step, text: string, isError = false): void {
  useGathering.setState(({ outcomes }) => ({
    outcomes: { ...outcomes, [step]: { text, isError } },
  }));
}

type Task = (connection: Connection, report: (progress: Progress) => void) => Promise<string>;

/** Runs one task of a step at a time, and shows what it returns or throws. */
export async function run(step: Step, task: Task): Promise<void> {
  if (useGathering.getState().running[step]) {
    setOutcome(step, 'Wait for the work under way, or cancel it, and try again.', true);
    return;
  }
  const controller = new AbortController();
  const cancel = () => controller.abort();
  const report = (progress?: Progress) =>
    useGathering.setState(({ running }) => ({
      running: { ...running, [step]: progress && { ...progress, cancel } },
    }));
  const onWait = (cause: string, seconds: number) =>
    report({ label: `${cause} Trying again in ${seconds} s` });
  setOutcome(step, '');
  report({ label: 'Starting' });
  try {
    setOutcome(step, await task({ signal: controller.signal, onWait }, report));
  } catch (error) {
    if (controller.signal.aborted) setOutcome(step, 'Cancelled. What was done is kept.');
    else setOutcome(step, (error as Error).message, true);
  } finally {
    report();
  }
}

addEventListener('beforeunload', (event) => {
  const { draft, texts, hasNewText } = useGathering.getState();
  if (draft.trim() || (texts.length > 0 && hasNewText)) event.preventDefault();
});
