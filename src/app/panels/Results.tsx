/** The strip of figures that stays in view: one method's, or the difference between two. */
import { Send } from 'lucide-react';
import { figure, minutes, percent } from '../../formats/units';
import { METHOD_LOOK } from '../../picture/looks';
import type { PackedRoute } from '../../picture/packed-route';
import type { Method } from '../../planner/settings';
import { finished, stopPlanning, usePlanning } from '../state/planning';
import { useShownMethods } from '../state/view';
import { metres, quantity } from '../words';

type Figures = [name: string, value?: string][];

function figuresOf(method: Method, route?: PackedRoute): Figures {
  const [flight, ground] = [route?.summary, finished(route)?.summary];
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
  const gapM = both ? second.lengthM - first.lengthM : 0;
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
  const [methods, all] = [useShownMethods(), usePlanning((state) => state.routes)];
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
      <button aria-label="Go to export" onClick={goToExport}>
        <Send size={16} /> <span>Export</span>
      </button>
      <Progress />
    </div>
  );
}
