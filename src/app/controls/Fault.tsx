/** An error in words, with a button for the settings that would mend it. */
import type { ReactNode } from 'react';
import type { Message } from '../../model/message';
import { SETTINGS, type SettingKey, type Settings } from '../../model/settings';
import { editSettings } from '../state/document';
import { showPlace } from '../state/view';
import { say, settingText } from '../words';
import { Button } from './Button';
import { Note } from './Note';

export function MendButton({ mend, then }: { mend: Partial<Settings>; then?: () => void }) {
  const changes = (Object.keys(mend) as SettingKey[]).map(
    (key) => `${SETTINGS[key].label.toLowerCase()} to ${settingText(key, mend[key])}`,
  );
  function apply(): void {
    editSettings(mend);
    then?.();
  }
  return <Button onPress={apply}>Set {changes.join(' and ')}</Button>;
}

interface Props {
  fault: Omit<Message, 'code'>;
  /** More buttons. */
  children?: ReactNode;
  onMend?: () => void;
}

export const Fault = ({ fault: { words, mend, at }, children, onMend }: Props) => (
  <Note
    tone="error"
    actions={
      (mend ?? at ?? children) && (
        <>
          {mend && <MendButton mend={mend} then={onMend} />}
          {at && <Button onPress={() => showPlace(at)}>Show</Button>}
          {children}
        </>
      )
    }
  >
    {say(words)}
  </Note>
);
