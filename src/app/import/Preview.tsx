import { useEffect, useMemo } from 'react';
import { MapContainer, useMap } from 'react-leaflet';
import type { Job } from '../../model/job';
import { packShapes } from '../../picture/shapes';
import { BaseMap, MAP_OPTIONS } from '../map/BaseMap';
import { boundsOf } from '../map/geo';
import { Picture } from '../map/Picture';
import { extentOf } from '../state/files';
import { type Backdrop } from '../state/view';

function Content({ job, backdrop }: { job: Job; backdrop?: Backdrop }) {
  const map = useMap();
  const scene = useMemo(
    () => ({ ground: { shapes: packShapes(job), hidden: [], overImagery: !!backdrop } }),
    [job, backdrop],
  );
  useEffect(() => {
    const focus = backdrop?.corners ?? extentOf(job);
    if (focus.length > 0)
      map.invalidateSize().fitBounds(boundsOf(focus), { animate: false, padding: [12, 12] });
  }, [map, job, backdrop]);
  return (
    <>
      <BaseMap backdrop={backdrop} />
      <Picture scene={scene} />
    </>
  );
}

export const Preview = ({ job, backdrop }: { job?: Job; backdrop?: Backdrop }) => (
  <MapContainer center={[0, 0]} zoom={2} {...MAP_OPTIONS}>
    {job && <Content job={job} backdrop={backdrop} />}
  </MapContainer>
);
