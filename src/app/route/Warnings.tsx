import type { Warning } from '../../model/message';
import { Button } from '../controls/Button';
import { MendButton } from '../controls/Fault';
import { showPlace } from '../state/view';
import { say } from '../words';

const MOST_LISTED = 200;

export function Warnings({ warnings }: { warnings: Warning[] }) {
  return (
    <ul className="pane warning-list" tabIndex={0} aria-label="Warnings">
      {warnings.length === 0 && <li>No warnings.</li>}
      {warnings.length > MOST_LISTED && <li>The first {MOST_LISTED} are listed; the plan file has all.</li>}
      {warnings.slice(0, MOST_LISTED).map(({ message, words, at, mend }, i) => (
        <li key={i}>
          {say(words ?? message)}
          {mend && <MendButton mend={mend} />}
          {at && (
            <Button kind="link" onPress={() => showPlace(at)}>
              Show
            </Button>
          )}
        </li>
      ))}
    </ul>
  );
}
