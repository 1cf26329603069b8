import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const ICONS = { plain: Info, good: CircleCheck, caution: TriangleAlert, error: CircleAlert };

interface Props {
  tone?: keyof typeof ICONS;
  /** Buttons, under the words. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Note({ tone = 'plain', actions, children }: Props) {
  const Icon = ICONS[tone];
  return (
    <div className={`note ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon size={16} />
      <div className="stack">
        <div>{children}</div>
        {actions && <div className="row wrap">{actions}</div>}
      </div>
    </div>
  );
}
