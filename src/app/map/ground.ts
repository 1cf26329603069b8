import { useMemo } from 'react';
import { ROLES, type Job } from '../../model/job';
import { packShapes, type GroundScene, type PackedShapes } from '../../picture/shapes';
import { useDocument } from '../state/document';
import { useFinder, useIsFinding } from '../state/finder';
import { usePreferences } from '../state/preferences';
import { useView } from '../state/view';

/** Two maps and their thumbnails share one packing of a job. */
let last: { job: Job; shapes: PackedShapes } | undefined;

function packed(job: Job): PackedShapes {
  if (last && Object.values(ROLES).every((list) => last!.job[list] === job[list])) return last.shapes;
  last = { job, shapes: packShapes(job) };
  return last.shapes;
}

/** The job's own shapes, as every map shows them. */
export function useGround(): GroundScene {
  const shapes = useDocument(({ job }) => packed(job));
  const hidden = useView((state) => state.hidden);
  const hasBackdrop = useView((state) => !!state.backdrop);
  const hasPicture = useFinder((state) => !!state.opened);
  // The scores stand in for the patches that they gave before.
  const hasGiven = useFinder((state) => state.accepted.length > 0);
  const hidesPatches = useIsFinding() && hasGiven;
  const overImagery = usePreferences((state) => state.baseMap !== 'none') || hasBackdrop || hasPicture;
  return useMemo(
    () => ({ shapes, hidden: hidesPatches ? [...hidden, 'patch'] : hidden, overImagery }),
    [shapes, hidden, hidesPatches, overImagery],
  );
}
