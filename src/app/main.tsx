import { createRoot } from 'react-dom/client';
import { App } from './App';
import { resumeWork } from './state/library';
import { planOnEveryEdit } from './state/planning';
import './styles.css';

planOnEveryEdit();
void resumeWork();
createRoot(document.getElementById('root')!).render(<App />);
