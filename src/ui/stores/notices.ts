import { create } from 'zustand';
import { InputError, locate } from '../../formats/problem';
import { describeStorageError } from '../../storage/database';

export interface Notice {
  readonly id: number;
  readonly kind: 'error' | 'info';
  readonly text: string;
}

const INFO_MS = 4000;
let nextId = 0;

export const useNotices = create<{ notices: readonly Notice[] }>(() => ({ notices: [] }));

/** An error stays until it is dismissed. */
export function notify(kind: Notice['kind'], text: string): void {
  const id = nextId++;
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter((n) => n.kind === 'error' && n.text !== text), { id, kind, text }],
  }));
  if (kind === 'info') setTimeout(() => dismiss(id), INFO_MS);
}

export function dismiss(id: number): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}

/** Says what went wrong with a file or a task, and where. Being cancelled is not going wrong. */
export function notifyFailure(subject: string, error: unknown): void {
  if (error instanceof DOMException && error.name === 'AbortError') return;
  const { file = subject, line } = error instanceof InputError ? error : {};
  notify('error', `${locate(file, line)}: ${describeStorageError(error)}`);
}
