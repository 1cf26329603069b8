import { createRoot } from 'react-dom/client';
import './base.css';
import './controls/controls.css';

import { openPicturesAsTheyCome } from './finder/waiting';
import { App } from './shell/App';
import { Guard } from './shell/Guard';
import { onKey } from './shell/keys';
import { resumeWork } from './state/library';
import { planOnEveryEdit } from './state/planning';
import { watchForUpdates } from './state/updates';

// index.html takes the root away from a browser that is too old, and says so.
const root = document.getElementById('root');
if (root) {
  addEventListener('keydown', onKey);
  planOnEveryEdit();
  openPicturesAsTheyCome();
  void resumeWork();
  void watchForUpdates();
  createRoot(root).render(
    <Guard>
      <App />
    </Guard>,
  );
}
