import { createRoot } from 'react-dom/client';
import './base.css';
import './controls/controls.css';

import { App } from './shell/App';
import { onKey } from './shell/keys';
import { resumeWork } from './state/library';
import { planOnEveryEdit } from './state/planning';

addEventListener('keydown', onKey);
planOnEveryEdit();
void resumeWork();
createRoot(document.getElementById('root')!).render(<App />);
