/** Rows that lead one step further in. */
import { ChevronDown, ChevronRight, type LucideIcon } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button, Disclosure, DisclosurePanel, Heading } from 'react-aria-components';

interface RowProps {
  title: string;
  icon?: LucideIcon;
}

/** Unfolds in place. What it holds is not made until then. */
export function Fold({ title, icon: Icon, children }: RowProps & { children: ReactNode }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <Disclosure className="fold" isExpanded={isOpen} onExpandedChange={setIsOpen}>
      <Heading>
        <Button slot="trigger" className="list-row">
          {Icon && <Icon size={16} />}
          {title}
          <ChevronDown size={16} />
        </Button>
      </Heading>
      <DisclosurePanel className="stack">{isOpen && children}</DisclosurePanel>
    </Disclosure>
  );
}

interface OpenerProps extends RowProps {
  isOpen?: boolean;
  isDisabled?: boolean;
  onPress: () => void;
}

/** Opens something elsewhere, such as a table under the map. */
export const Opener = ({ title, icon: Icon, isOpen, ...rest }: OpenerProps) => (
  <div className="opener">
    <Button className="list-row" aria-expanded={isOpen} {...rest}>
      {Icon && <Icon size={16} />}
      {title}
      <ChevronRight size={16} />
    </Button>
  </div>
);
