/** The strip of figures that stays in view: one method's, or the difference between two. */
import { ScanSearch, Send } from 'lucide-react';
import { figure, minutes, percent } from '../../formats/units';
import { minBy } from '../../geometry/math';
import type { Method } from '../../model/settings';
import { METHOD_LOOK } from '../../picture/looks';
import type { PackedRoute } from '../../picture/packed-route';
import { finished, stopPlanning, usePlanning } from '../state/planning';
import { tracePatch, useShownMethods } from '../state/view';
import { metres, quantity, shownUnit } from '../words';

type Figures = [name: string, value?: string][];

function figuresOf(method: Method, route?: PackedRoute): Figures {
  const flight = route?.summary;
  const ground = finished(route)?.summary;
  return [
    [`Length, ${METHOD_LOOK[method].name}`, flight && metres(flight.lengthM)],
    ['Flight time', flight && minutes(flight.timeS)],
    ...(flight?.windTimeS ? [['In the wind', minutes(flight.windTimeS)] satisfies Figures[number]] : []),
    ['Spray', flight && quantity(flight.litres, 'L', 1)],
    ['Reachable weeds covered', ground && percent(ground.coverage, 2)],
    ['Saved against blanket', ground && percent(1 - ground.litres / ground.blanketLitres, 0)],
  ];
}

function differenceOf(methods: Method[], routes: (PackedRoute | undefined)[]): Figures {
  const [first, second] = routes.map((route) => finished(route)?.summary);
  const both = first && second;
  // The difference of the lengths as they are shown, so that the figures on the screen add up.
  const [, perM] = shownUnit('m');
  const gapM = both ? (Math.round(perM * second.lengthM) - Math.round(perM * first.lengthM)) / perM : 0;
  const gapS = both ? second.timeS - first.timeS : 0;
  return [
    [
      `${METHOD_LOOK[methods[1]].name} against ${METHOD_LOOK[methods[0]].name}`,
      both &&
        `${metres(Math.abs(gapM))} ${gapM > 0 ? 'longer' : 'shorter'} (${figure((100 * Math.abs(gapM)) / first.lengthM, 1)}%)`,
    ],
    ['Flight time', both && `${minutes(Math.abs(gapS))} ${gapS > 0 ? 'slower' : 'quicker'}`],
    [
      'Reachable weeds covered',
      both && `${percent(second.coverage, 2)} against ${percent(first.coverage, 2)}`,
    ],
  ];
}

/** At the scale of a field two methods look alike: they differ within patches. */
function LargestDifference({ routes }: { routes: (PackedRoute | undefined)[] }) {
  const [first, second] = routes.map((route) => finished(route)?.patches);
  if (!first || !second) return null;
  const show = (): void =>
    tracePatch(minBy(first, ({ id, flownM }) => -Math.abs(flownM - second[id - 1].flownM)));
  return (
    <button
      className="primary"
      aria-label="Show the largest difference"
      title="Show the largest difference"
      onClick={show}
    >
      <ScanSearch size={16} /> <span className="roomy">Largest difference</span>
    </button>
  );
}

function Progress() {
  const running = usePlanning((state) => state.running);
  return (
    running && (
      <div className="card row" role="status">
        Planning {METHOD_LOOK[running.method].name}{' '}
        <progress aria-label="Progress" value={running.progress} />
        <button onClick={stopPlanning}>Stop</button>
      </div>
    )
  );
}

function goToExport(): void {
  const section = document.getElementById('export')!;
  section.scrollIntoView({ block: 'center' });
  section.querySelector('select')!.focus();
}

export function Results() {
  const methods = useShownMethods();
  const all = usePlanning((state) => state.routes);
  const routes = methods.map((method) => all[method]);
  const figures = methods.length > 1 ? differenceOf(methods, routes) : figuresOf(methods[0], routes[0]);
  return (
    <div className="results">
      <dl>
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value ?? '–'}</dd>
          </div>
        ))}
      </dl>
      <LargestDifference routes={routes} />
      <button aria-label="Go to export" onClick={goToExport}>
        <Send size={16} /> <span className="label">Export</span>
      </button>
      <Progress />
    </div>
  );
}
