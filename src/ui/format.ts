const INTEGER = new Intl.NumberFormat('en');

export const formatCount = (count: number): string => INTEGER.format(count);

/** `−3.2`, `12,408`: in the thousands a decimal says nothing. */
export function formatScore(score: number): string {
  return (Math.abs(score) < 1000 ? score.toFixed(1) : formatCount(Math.round(score))).replace(
    '-',
    '−',
  );
}

/** `5 of 12,408`, or just `5` if that is all. */
export function formatPart(part: number, whole: number): string {
  return part < whole ? `${formatCount(part)} of ${formatCount(whole)}` : formatCount(whole);
}

export function formatShare(part: number, whole: number): string {
  return `${(whole > 0 ? (100 * part) / whole : 0).toFixed(1)} %`;
}

/** `1 sentence`, `1,200 sentences` */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** For searching: `dat` finds *dát*. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const formatTime = (time: number): string => MOMENT.format(time);
