import { Radio, RadioGroup } from 'react-aria-components';
import { figure, minutes } from '../../formats/units';
import type { Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import { Dot } from '../controls/Facts';
import { editSettings, useDocument } from '../state/document';
import { finished, latestPlan, usePlanning } from '../state/planning';
import { metres } from '../words';

/** As a rule, the shortest first. */
const LISTED: Method[] = ['joint', 'optimised', 'classic', 'boustrophedon'];

function MethodCard({ method }: { method: Method }) {
  const summary = usePlanning((state) => latestPlan(state, method)?.summary);
  const isFresh = usePlanning((state) => !!finished(state.routes[method]));
  const hasFailed = usePlanning((state) => !!state.errors[method]);
  const { name, colour, about } = METHOD_LOOK[method];
  return (
    <Radio className="option" value={method}>
      <Dot colour={colour} />
      <b>{name}</b>
      <small className="time">
        {summary &&
          (summary.timeS < 90 || summary.timeS >= 7200
            ? minutes(summary.timeS)
            : `${figure(summary.timeS / 60)} min`)}
      </small>
      <b className={isFresh ? '' : 'stale'}>{hasFailed ? 'No route' : summary && metres(summary.lengthM)}</b>
      <small>{about}</small>
    </Radio>
  );
}

export function Methods() {
  const chosen = useDocument((state) => state.settings.method);
  return (
    <RadioGroup
      className="stack"
      aria-label="Method"
      value={chosen}
      onChange={(method) => editSettings({ method: method as Method })}
    >
      {LISTED.map((method) => (
        <MethodCard key={method} method={method} />
      ))}
    </RadioGroup>
  );
}
