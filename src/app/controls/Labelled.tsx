import { useId, type ReactNode } from 'react';

interface Props {
  label: string;
  /** A line under the row. */
  help?: ReactNode;
  /** Puts the control under its label, at full width. */
  isWide?: boolean;
  /** Makes the control, which takes the id. */
  children: (id: string) => ReactNode;
}

/** A row of a form. */
export function Labelled({ label, help, isWide, children }: Props) {
  const id = useId();
  return (
    <div className={isWide ? 'labelled wide' : 'labelled'}>
      <label htmlFor={id}>{label}</label>
      {children(id)}
      {help && <small className="help">{help}</small>}
    </div>
  );
}
