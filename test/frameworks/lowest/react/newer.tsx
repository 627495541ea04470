import type { ReactNode } from 'react';

/** React 18 has no keep-alive. Its users hide what they want to keep. */
export function Activity({ mode, children }: { mode: 'visible' | 'hidden'; children: ReactNode }) {
  return <div hidden={mode === 'hidden'}>{children}</div>;
}

export { Fragment as ViewTransition } from 'react';
