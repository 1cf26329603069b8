import { createRoot } from 'react-dom/client';
import { App } from './App';
import { openSample } from './state/files';
import { planOnEveryEdit } from './state/planning';
import './styles.css';

planOnEveryEdit();
void openSample(15);
createRoot(document.getElementById('root')!).render(<App />);
