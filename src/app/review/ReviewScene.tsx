/** The track over the plan, and what it did on the ground. */
import { useMemo } from 'react';
import { packLines } from '../../picture/lines';
import { COLOURS, DOSE_COLOURS, INK, type Layer } from '../../picture/looks';
import type { Mark } from '../../picture/marks';
import { legAt } from '../../picture/packed-route';
import type { PackedPlan } from '../../worker/planning';
import type { PackedReview } from '../../worker/reviewer';
import { Picture } from '../map/Picture';
import { useDocument } from '../state/document';
import { usePlan } from '../state/planning';
import { useView } from '../state/view';
import { useReview } from './reviewing';

function reviewMarks({ lines, doseCellM }: PackedReview, widthM: number, hidden: Layer[]): Mark[] {
  const doses = (['little', 'right', 'much'] as const).map((dose) => ({
    lines: lines[dose],
    stroke: DOSE_COLOURS[dose],
    widthM: doseCellM,
  }));
  const layers: [Layer, Mark[]][] = [
    ['swept', [{ lines: lines.runs, stroke: `${INK}26`, widthM }]],
    ['missed', [{ lines: lines.missed, fill: COLOURS.missed }]],
    ['dose', doses],
    // An outline keeps a thin strip in sight at any zoom.
    [
      'stray',
      [
        {
          lines: lines.strays,
          fill: `${COLOURS.stray}80`,
          stroke: COLOURS.stray,
          widthPx: 2,
          isClosed: true,
        },
      ],
    ],
    [
      'track',
      [
        { lines: lines.track, stroke: INK, widthPx: 0.75 },
        { lines: lines.runs, stroke: INK, widthPx: 1.75 },
      ],
    ],
  ];
  return layers.flatMap(([layer, marks]) => (hidden.includes(layer) ? [] : marks));
}

function sortieMark({ legs }: PackedPlan, sortie: number): Mark {
  const all = Array.from({ length: legs.starts.length - 1 }, (_, i) => legAt(legs, i));
  return {
    lines: packLines(all.flatMap((leg) => (leg.sortie === sortie ? [leg.points] : []))),
    stroke: INK,
    widthPx: 2.5,
  };
}

export function ReviewScene() {
  const plan = usePlan();
  const review = useReview();
  const widthM = useDocument((state) => state.settings.widthM);
  const hidden = useView((state) => state.hidden);
  const stopping = useView(({ tool, sortie }) => tool && sortie);
  const scene = useMemo(() => {
    if (plan && stopping) return { marks: [sortieMark(plan, stopping)] };
    return { marks: review ? reviewMarks(review, widthM, hidden) : [] };
  }, [plan, review, widthM, hidden, stopping]);
  return <Picture scene={scene} />;
}
