// What React 18 lacks. There, `lowest/react/newer.tsx` replaces this file.
export { Activity, ViewTransition } from 'react';
