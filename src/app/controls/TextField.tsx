import { useId, useState, type InputHTMLAttributes } from 'react';
import { isAmbiguous } from '../words';
import { reveal } from './reveal';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'value'> {
  value: string;
  /** Takes what was typed, or returns why it cannot. */
  take: (text: string) => string | void;
  unit?: string;
}

/** Commits on Enter or on leaving. A refused value stays where it was typed, marked, with the reason under it. */
export function TextField({ value, take, unit, ...rest }: Props) {
  const [draft, setDraft] = useState<{ over: string; text: string; fault?: string }>();
  const faultId = useId();
  // A draft is let go when undo, or another job, changes the value under it.
  const { text = value, fault } = draft?.over === value ? draft : {};
  function commit(): void {
    const isUnclear = rest.inputMode === 'decimal' && isAmbiguous(text);
    const refusal = isUnclear
      ? `Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`
      : text !== value && take(text.trim());
    setDraft(refusal ? { over: value, text, fault: refusal } : undefined);
  }
  return (
    <>
      <span className="text-field">
        <input
          {...rest}
          value={text}
          aria-invalid={!!fault}
          aria-describedby={fault && faultId}
          onChange={({ target }) => setDraft({ over: value, text: target.value, fault })}
          onBlur={commit}
          onKeyDown={({ key }) => (key === 'Enter' ? commit() : key === 'Escape' && setDraft(undefined))}
        />
        {unit && <small className="unit">{unit}</small>}
      </span>
      {fault && (
        <small ref={reveal} id={faultId} role="alert" className="fault">
          {fault} {value && `Still using ${[value, unit].join(' ').trim()}.`}
        </small>
      )}
    </>
  );
}
