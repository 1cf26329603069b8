import { lazy, Suspense, type ReactNode } from 'react';
import { METHOD_LOOK } from '../../picture/looks';
import { useFinder } from '../state/finder';
import { useShownMethods, useView } from '../state/view';
import { ZoneHandles } from '../zones/ZoneHandles';
import { Drawing } from './Drawing';
import { FieldMap } from './FieldMap';
import { Selection } from './Handles';
import { Pointing } from './Pointing';
import { FlightScene, JobScene } from './Scenes';

const PictureLayers = lazy(() => import('../finder/PictureLayers'));

/** The job and its chosen route, to look at and to edit. */
export function JobMap({ children }: { children?: ReactNode }) {
  const methods = useShownMethods();
  const isPlaying = useView((state) => state.drawer === 'playback');
  const hasPicture = useFinder((state) => !!state.opened);
  return (
    <FieldMap name={METHOD_LOOK[methods[0]].name}>
      <Suspense>{hasPicture && <PictureLayers />}</Suspense>
      <JobScene method={methods[0]} />
      {isPlaying && <FlightScene methods={methods} />}
      {children}
      <Pointing method={methods[0]} />
      <Selection />
      <ZoneHandles />
      <Drawing />
    </FieldMap>
  );
}
