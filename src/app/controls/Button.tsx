import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button as AriaButton, Tooltip, TooltipTrigger, type ButtonProps } from 'react-aria-components';

export interface Props extends Omit<ButtonProps, 'children' | 'className'> {
  /** A step has one `primary` button, at its end. */
  kind?: 'primary' | 'plain' | 'quiet' | 'link';
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export const Button = ({ kind = 'plain', icon: Icon, className = '', children, ...rest }: Props) => (
  <AriaButton {...rest} className={`${kind} ${className}`}>
    {Icon && <Icon size={16} />}
    {children}
  </AriaButton>
);

/** An icon alone, named by a tooltip. */
export const IconButton = ({ label, ...rest }: Props & { label: string; icon: LucideIcon }) => (
  <TooltipTrigger delay={500}>
    <Button kind="quiet" {...rest} className="icon" aria-label={label} />
    <Tooltip className="tooltip" offset={6}>
      {label}
    </Tooltip>
  </TooltipTrigger>
);
