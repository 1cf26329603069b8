import { createRoot } from 'react-dom/client';
import './base.css';

import { App } from './App';
import { onKey } from './state/keys';
import { resumeWork } from './state/library';
import { planOnEveryEdit } from './state/planning';

addEventListener('keydown', onKey);
planOnEveryEdit();
void resumeWork();
createRoot(document.getElementById('root')!).render(<App />);
