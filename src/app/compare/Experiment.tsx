/** The paper's comparison of tour heuristics, on the open job. */
import { proxy } from 'comlink';
import { useEffect, useState } from 'react';
import { figure } from '../../formats/units';
import type { Trial } from '../../planner/methods/paper/trials';
import { editSettings, useDocument } from '../state/document';
import { jobJson } from '../state/job-json';
import { startPlanner } from '../state/workers';
import { metres, say, wordsOf } from '../words';

const PAPER_SETTINGS = {
  widthM: 2,
  fieldMarginM: 0,
  obstacleMarginM: 0,
  growM: 0,
  touchUp: false,
  method: 'optimised',
} as const;
const colourOf = (i: number): string => `hsl(${i * 40} 75% 36%)`;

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
      <path d="M60 8V180H450" fill="none" stroke="#aab4ac" />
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
    <div className="pane experiment">
      <table aria-label="Heuristics">
        <thead>
          <tr>
            <th>Heuristic</th>
            <th>Transits</th>
            <th>Run time</th>
          </tr>
        </thead>
        <tbody>
          {result.map(({ name, trace }, i) => (
            <tr key={name}>
              <td>
                <span style={{ color: colourOf(i) }} aria-hidden>
                  ●
                </span>{' '}
                {name.toUpperCase()}
              </td>
              <td>{metres(trace.at(-1)![1], 1)}</td>
              <td>{figure(trace.at(-1)![0], 3)} s</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div>
        <p className="row">
          <button onClick={() => editSettings(PAPER_SETTINGS)}>Paper settings</button>
          <small>The paper's swath, no margins and no touch-up: for study, not for flying.</small>
        </p>
        {result.length > 0 && <Plot trials={result} />}
      </div>
    </div>
  );
}
