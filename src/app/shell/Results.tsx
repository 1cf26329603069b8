/** The strip of figures that stays in view. After an edit the old ones stay, dimmed, until there are new. */
import { TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { minutes, percent } from '../../formats/units';
import { hasFieldAndWeeds } from '../../model/job';
import type { FlightFigures, Summary } from '../../model/plan';
import { METHOD_LOOK } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Facts, type Fact } from '../controls/Facts';
import { useDocument } from '../state/document';
import { latestPlan, stopPlanning, usePlan, usePlanning, useShownRoute } from '../state/planning';
import { useAgrasFigures, useShowsRoute } from '../state/target';
import { toggleDrawer } from '../state/view';
import { areaText, counted, LEAST_M2, metres, quantity } from '../words';

function figuresOf(flight: FlightFigures, ground?: Summary): Fact[] {
  const isOutOfReach = ground && ground.unreachableM2 >= LEAST_M2;
  return [
    ['Length', metres(flight.lengthM)],
    ['Flight time', minutes(flight.timeS)],
    ['In the wind', flight.windTimeS && minutes(flight.windTimeS)],
    ['Spray', quantity(flight.litres, 'L', 1)],
    [isOutOfReach ? 'Reachable weeds sprayed' : 'Weeds sprayed', ground ? percent(ground.coverage) : '…'],
    ['Out of reach', isOutOfReach && <span className="missed">{areaText(ground.unreachableM2)}</span>],
    ['Spared by buffers', ground && ground.sparedM2 >= LEAST_M2 && areaText(ground.sparedM2)],
    ['Saved against blanket', ground ? percent(1 - ground.litres / ground.blanketLitres, 0) : '…'],
  ];
}

export function Progress() {
  const running = usePlanning((state) => state.running);
  return (
    running && (
      <div className="card row progress" role="status">
        <small>Planning {METHOD_LOOK[running.method].name}</small>
        <progress aria-label="Progress" value={running.progress} />
        <Button kind="link" onPress={stopPlanning}>
          Stop
        </Button>
      </div>
    )
  );
}

/** An Agras does not fly our route, so the route's length and time would mislead. */
function AgrasResults() {
  const { result, fault } = useAgrasFigures();
  const hasPlan = !!usePlan();
  const isComing = usePlanning((state) => !!state.running) || hasPlan;
  const [last, setLast] = useState(result);
  if (result && result !== last) setLast(result);
  const shown = isComing && !fault ? last : undefined;
  return (
    <section className="results" aria-label="Results" aria-busy={isComing && !result && !fault}>
      {shown ? (
        <Facts
          className={result ? '' : 'stale'}
          facts={[
            ['Area, at least', areaText(shown.areaM2)],
            ['Spray, at least', quantity(shown.litres, 'L', 1)],
            ['Loads', shown.loadsL.length],
            ['Saved against blanket, at most', percent(1 - shown.litres / shown.blanketLitres, 0)],
          ]}
        />
      ) : (
        <p>An Agras flies its own lines.</p>
      )}
      <Progress />
    </section>
  );
}

export const Results = () => (useShowsRoute() ? <RouteResults /> : <AgrasResults />);

function RouteResults() {
  const method = useDocument((state) => state.settings.method);
  const isReady = useDocument(({ job }) => hasFieldAndWeeds(job));
  const hasFailed = usePlanning((state) => !!state.errors[method]);
  const route = useShownRoute();
  const plan = usePlan();
  const latest = usePlanning((state) => latestPlan(state, method));
  const warnings = latest?.warnings.length ?? 0;
  return (
    <section className="results" aria-label="Results" aria-busy={isReady && !plan && !hasFailed}>
      {route ? (
        <Facts className={plan ? '' : 'stale'} facts={figuresOf(route.summary, latest?.summary)} />
      ) : (
        <p>
          {hasFailed
            ? 'No route can be planned yet.'
            : isReady
              ? 'Planning the route…'
              : 'A route appears once there is a field with weeds in it.'}
        </p>
      )}
      {warnings > 0 && (
        <Button
          className="warnings"
          icon={TriangleAlert}
          aria-label={counted(warnings, 'warning')}
          onPress={() => toggleDrawer('warnings')}
        >
          {warnings} <span>{warnings === 1 ? 'warning' : 'warnings'}</span>
        </Button>
      )}
      <Progress />
    </section>
  );
}
