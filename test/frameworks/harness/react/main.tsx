import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Harness } from './Harness';
import './harness.css';

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Harness />
  </StrictMode>,
);
