/** One of a few options. `options` gives each value its name. */
import type { LucideIcon } from 'lucide-react';
import type { SelectHTMLAttributes } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';

interface Props<Value extends string> {
  value: Value;
  options: Partial<Record<Value, string>>;
  set: (value: Value) => void;
}

type SelectProps = Pick<SelectHTMLAttributes<HTMLSelectElement>, 'id' | 'aria-label' | 'className'>;

/** The browser's own list, which suits a phone best. `blank` stands for a value that is not among the options. */
export function Select<Value extends string>(props: Props<Value> & SelectProps & { blank?: string }) {
  const { value, options, set, blank, ...rest } = props;
  return (
    <select {...rest} value={value} onChange={({ target }) => set(target.value as Value)}>
      {!(value in options) && (
        <option value={value} hidden>
          {blank}
        </option>
      )}
      {(Object.keys(options) as Value[]).map((option) => (
        <option key={option} value={option}>
          {options[option]}
        </option>
      ))}
    </select>
  );
}

type SegmentsProps<Value extends string> = Props<Value> & {
  label: string;
  icons?: Partial<Record<Value, LucideIcon>>;
};

/** All options in view, side by side. */
export function Segments<Value extends string>({ label, value, options, icons, set }: SegmentsProps<Value>) {
  return (
    <ToggleButtonGroup
      className="segments"
      aria-label={label}
      disallowEmptySelection
      selectedKeys={[value]}
      onSelectionChange={([key]) => set(key as Value)}
    >
      {(Object.keys(options) as Value[]).map((option) => {
        const Icon: LucideIcon | undefined = icons?.[option];
        return (
          <ToggleButton key={option} id={option}>
            {Icon && <Icon size={15} />}
            {options[option]}
          </ToggleButton>
        );
      })}
    </ToggleButtonGroup>
  );
}
