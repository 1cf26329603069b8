import { useDocument } from '../state/document';
import { finished, stopPlanning, usePlanning, useShownRoute } from '../state/planning';
import { METHOD_LOOK, metres, minutes, percent, quantity } from '../words';

export function Results() {
  const route = useShownRoute();
  const method = useDocument((state) => state.settings.method);
  const running = usePlanning((state) => state.running);
  const [flight, ground] = [route?.summary, finished(route)?.summary];
  const figures = {
    [`Length, ${METHOD_LOOK[method].name}`]: flight && metres(flight.lengthM),
    'Flight time': flight && minutes(flight.timeS),
    ...(flight?.windTimeS && { 'In the wind': minutes(flight.windTimeS) }),
    Spray: flight && quantity(flight.litres, 'L', 1),
    'Reachable weeds covered': ground && percent(ground.coverage, 2),
    'Saved against blanket': ground && percent(1 - ground.litres / ground.blanketLitres, 0),
  };
  return (
    <div className="results">
      <dl>
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value ?? '–'}</dd>
          </div>
        ))}
      </dl>
      {running && (
        <div className="row" role="status">
          Planning {METHOD_LOOK[running.method].name}{' '}
          <progress aria-label="Progress" value={running.progress} />
          <button onClick={stopPlanning}>Stop</button>
        </div>
      )}
    </div>
  );
}
