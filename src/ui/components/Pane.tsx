import { useId, type ReactNode } from 'react';

interface Props {
  readonly title: ReactNode;
  /** Controls at the right of the title. */
  readonly tools?: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

/** One column of a screen, under a title. */
export function Pane({ title, tools, className = '', children }: Props) {
  const id = useId();
  return (
    <section className={`pane ${className}`} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {tools}
      </header>
      {children}
    </section>
  );
}
