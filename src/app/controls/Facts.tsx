import type { ReactNode } from 'react';

export type Fact = [name: string, value: ReactNode];

/** Names and their values. A fact with no value is left out. */
export const Facts = ({ facts, className = 'facts' }: { facts: Fact[]; className?: string }) => (
  <dl className={className}>
    {facts.map(
      ([name, value]) =>
        !!value && (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ),
    )}
  </dl>
);

/** The colour by which the map shows something. */
export const Dot = ({ colour }: { colour: string }) => <i className="dot" style={{ background: colour }} />;
