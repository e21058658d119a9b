import { flushSync } from 'react-dom';
import type { Command } from '../stores/commands';
import { notify } from '../stores/notices';

/** How long a digit that may start a longer number waits for the next one, in milliseconds. */
const NEXT_DIGIT = 600;

let pending:
  { readonly typed: string; readonly command: Command; readonly timer: number } | undefined;

function finish(): void {
  if (!pending) return;
  const { typed, command, timer } = pending;
  clearTimeout(timer);
  pending = undefined;
  const number = Number(typed);
  // At once, since the key that has ended the number is about to act on what follows.
  if (number >= 1 && number <= command.upTo!) flushSync(() => command.run(number));
  else notify('info', `There is no number ${typed} here.`);
}

/** Before any key is handled: one that cannot go on with a waiting number ends it. */
export function endNumberUnless(key: string): void {
  const goesOn =
    pending && /^\d$/.test(key) && Number(pending.typed + key) <= pending.command.upTo!;
  if (!goesOn && key !== 'Shift') finish();
}

export function typeDigit(digit: string, command: Command): void {
  clearTimeout(pending?.timer);
  const typed = (pending?.typed ?? '') + digit;
  pending = { typed, command, timer: window.setTimeout(finish, NEXT_DIGIT) };
  if (typed === '0' || Number(typed) * 10 > command.upTo!) finish();
}
