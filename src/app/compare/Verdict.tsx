/** The answer to "why?": a sentence, and a bar for each method. */
import type { CSSProperties } from 'react';
import { minutes, percent } from '../../formats/units';
import { hasFieldAndWeeds } from '../../model/job';
import { METHOD_LOOK } from '../../picture/looks';
import { useDocument } from '../state/document';
import { usePlanning } from '../state/planning';
import { areaText, counted, LEAST_M2, metres } from '../words';
import { useComparison, type Comparison } from './use-comparison';
import { headlineOf, PARTS, partsOf, reasonOf } from './wording';

export function wordsFor({ methods, plans, differences }: Comparison) {
  const names = methods.map((method) => METHOD_LOOK[method].name);
  const figures = plans.map(({ summary }) => summary);
  return {
    headline: headlineOf(names, figures),
    reason: reasonOf(names, figures, differences[0].sharedSpraying.lengthM),
  };
}

function Bars({ comparison: { methods, plans } }: { comparison: Comparison }) {
  const longestM = Math.max(...plans.map(({ summary }) => summary.lengthM));
  const { unreachableM2 } = plans[0].summary;
  return (
    <div className="bars">
      {plans.map(({ summary }, side) => (
        <div key={side} style={{ '--method': METHOD_LOOK[methods[side]].colour } as CSSProperties}>
          <b className="bar-name">{METHOD_LOOK[methods[side]].name}</b>
          <span className="bar">
            {partsOf(summary).map((partM, i) => (
              <span
                key={i}
                title={`${PARTS[i].name} ${metres(partM)}`}
                style={{ width: `${(100 * partM) / longestM}%` }}
              >
                <span>
                  <span className="part-name">{PARTS[i].short} </span>
                  {metres(partM)}
                </span>
              </span>
            ))}
          </span>
          <b>{metres(summary.lengthM)}</b>
          <small>{minutes(summary.timeS)}</small>
          <small>{percent(summary.coverage)} sprayed</small>
        </div>
      ))}
      <p className="bar-key">
        {PARTS.map(({ name }) => (
          <small key={name}>
            <i /> {name}
          </small>
        ))}
        {plans.some(({ sorties }) => sorties.length > 1) && (
          <small>
            Trips home count as between patches:{' '}
            {plans
              .map(
                ({ sorties }, side) =>
                  `${counted(sorties.length, 'sortie')} for ${METHOD_LOOK[methods[side]].name}`,
              )
              .join(', ')}
          </small>
        )}
        {unreachableM2 >= LEAST_M2 && (
          <small className="missed">{areaText(unreachableM2)} of weeds are out of reach of both</small>
        )}
      </p>
    </div>
  );
}

export function Verdict() {
  const { comparison, isStale } = useComparison();
  const isReady = useDocument(({ job }) => hasFieldAndWeeds(job));
  const hasFailed = usePlanning(({ running, errors }) => !running && Object.keys(errors).length > 0);
  if (!comparison)
    return (
      <section className="verdict" aria-label="Verdict">
        <h2 className="stale">
          {isReady && !hasFailed ? 'Planning both routes…' : 'Nothing to compare yet'}
        </h2>
        {!isReady && <p>Two methods are compared once there is a field with weeds in it.</p>}
      </section>
    );
  const { headline, reason } = wordsFor(comparison);
  return (
    <section className={isStale ? 'verdict stale' : 'verdict'} aria-label="Verdict" aria-busy={isStale}>
      <h2>{headline}</h2>
      <p>{reason}</p>
      <Bars comparison={comparison} />
    </section>
  );
}
