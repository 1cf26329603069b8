import type { Warning } from '../../model/message';
import { setView } from '../state/view';
import { say } from '../words';

const MOST_LISTED = 200;

export function Warnings({ warnings }: { warnings: Warning[] }) {
  return (
    <ul className="pane" aria-label="Warnings">
      {warnings.length === 0 && <li>No warnings.</li>}
      {warnings.length > MOST_LISTED && <li>The first {MOST_LISTED} are listed; the plan file has all.</li>}
      {warnings.slice(0, MOST_LISTED).map(({ message, words, at }, i) => (
        <li key={i}>
          {say(words ?? message)}
          {at && <button onClick={() => setView({ focus: [at, at] })}>Show</button>}
        </li>
      ))}
    </ul>
  );
}
