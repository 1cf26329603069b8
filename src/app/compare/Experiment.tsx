/** The paper's comparison of tour heuristics, on the open job. */
import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { figure } from '../../formats/units';
import type { Trial } from '../../planner/methods/paper/trials';
import { Dot } from '../controls/Facts';
import { editSettings, useDocument } from '../state/document';
import { jobJson } from '../state/job-json';
import { startPlanner } from '../state/workers';
import { metres, say, wordsOf } from '../words';

const PAPER_SETTINGS = {
  autopilot: 'ideal',
  tankL: null,
  enduranceMin: null,
  maxItems: null,
  widthM: 2,
  fieldMarginM: 0,
  obstacleMarginM: 0,
  growM: 0,
  touchUp: false,
  method: 'optimised',
} as const;
const ABOUT: Partial<Record<string, string>> = {
  nn: 'Always goes to the nearest patch',
  denn: 'The same, from both ends at once',
  h1: 'Swaps two patches',
  h2: 'Moves one patch',
  h3: 'Flips two neighbours',
  h4: 'Undoes crossings',
  'h2,h4': 'H2, then H4',
  'h1,h2,h3,h4': 'All four in turn',
  lk: 'Searches chains of exchanges',
};
const colourOf = (i: number): string => `hsl(${190 + i * 18} 65% ${i % 2 ? 30 : 48}%)`;

function Plot({ trials }: { trials: Trial[] }) {
  const points = trials.flatMap(({ trace }) => trace);
  const lengthsM = points.map(([, lengthM]) => lengthM);
  const endS = Math.max(1e-3, ...points.map(([runS]) => runS));
  const lowM = Math.min(...lengthsM);
  const highM = Math.max(...lengthsM);
  const at = ([runS, lengthM]: number[]): number[] => [
    64 + (380 * runS) / endS,
    172 - (156 * (lengthM - lowM)) / (highM - lowM || 1),
  ];
  return (
    <svg viewBox="0 0 460 204" role="img" aria-label="Tour length against run time" fontSize={13}>
      <path d="M60 8V180H450" fill="none" stroke="#c5c9cf" />
      <g textAnchor="end">
        <text x={56} y={20}>
          {metres(highM)}
        </text>
        <text x={56} y={176}>
          {metres(lowM)}
        </text>
        <text x={450} y={196}>
          {figure(endS, 3)} s
        </text>
        <text x={74} y={196}>
          0 s
        </text>
      </g>
      {trials.map(({ name, trace }, i) => (
        <g key={name} fill={colourOf(i)}>
          <polyline points={trace.map(at).join(' ')} fill="none" stroke={colourOf(i)} strokeWidth={1.5} />
          <circle transform={`translate(${at(trace.at(-1)!).join()})`} r={3}>
            <title>{name.toUpperCase()}</title>
          </circle>
        </g>
      ))}
    </svg>
  );
}

export function Experiment() {
  const { job, settings } = useDocument();
  const [result, setResult] = useState<Trial[] | string>([]);
  useEffect(() => {
    const planner = startPlanner();
    // Reports travel on a channel of their own, and may arrive after the result.
    let isDone = false;
    const report = (trials: Trial[]): void => void (isDone || setResult(trials));
    void planner
      .ask((api) => api.experiment(jobJson(job), settings, proxy(report)))
      .catch((error: unknown) => say(wordsOf(error)))
      .then((outcome) => {
        isDone = true;
        setResult(outcome);
      });
    return () => {
      isDone = true;
      planner.end();
    };
  }, [job, settings]);
  if (typeof result === 'string')
    return (
      <p className="pane about" role="alert">
        {result}
      </p>
    );
  return (
    <div className="pane experiment" tabIndex={0}>
      <p className="about">
        In which order should the patches be visited? The paper makes a first order by a simple rule (NN or
        DENN), then improves it (H1 to H4; LK is ours). Here each runs on your field: the fewer metres between
        patches, the better.
      </p>
      <table aria-label="Heuristics">
        <thead>
          <tr>
            <th>Heuristic</th>
            <th className="words">What it does</th>
            <th>Between patches</th>
            <th>Run time</th>
          </tr>
        </thead>
        <tbody>
          {result.map(({ name, trace }, i) => (
            <tr key={name}>
              <td>
                <Dot colour={colourOf(i)} /> {name.toUpperCase()}
              </td>
              <td className="words">{ABOUT[name]}</td>
              <td>{metres(trace.at(-1)![1], 1)}</td>
              <td>{figure(trace.at(-1)![0], 3)} s</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div>
        <p className="row">
          <button onClick={() => editSettings(PAPER_SETTINGS)}>Paper settings</button>
          <small>The paper's drone, no margins and no touch-up: for study, not for flying.</small>
        </p>
        {result.length > 0 && <Plot trials={result} />}
      </div>
    </div>
  );
}
