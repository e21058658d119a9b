import type { CSSProperties } from 'react';

interface Props {
  readonly first: number;
  readonly second?: number;
  readonly whole: number;
}

/** Decoration for numbers that stand beside it. A share above zero is never too thin to see. */
export function Bar({ first, second = 0, whole }: Props) {
  const share = (part: number) => (part > 0 ? `max(2px, ${(100 * part) / whole}%)` : '0%');
  const style = { '--first': share(first), '--second': share(second) } as CSSProperties;
  return <span className="bar" style={style} aria-hidden />;
}
