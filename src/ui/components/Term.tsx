import type { ReactNode } from 'react';
import { GLOSSARY } from '../glossary';

export function Term({ of, children }: { of: keyof typeof GLOSSARY; children?: ReactNode }) {
  return (
    <span className="term" title={GLOSSARY[of]}>
      {children ?? of}
    </span>
  );
}
