/** The picture and its scores on the map, in tiles that the finder's worker paints. */
import L from 'leaflet';
import { useEffect, useMemo, useRef } from 'react';
import { useMap } from 'react-leaflet';
import type { LonLat } from '../../geometry/plane';
import { TILE_PX } from '../../picture/photo';
import { MAP_OPTIONS } from '../map/BaseMap';
import { boundsOf } from '../map/geo';
import { useFinder, useIsFinding } from '../state/finder';

type Paint = (corners: LonLat[], sizePx: number) => Promise<ImageBitmap | undefined>;

/** While a picture is read, what has been read so far is shown this many times. */
const GLIMPSES = 12;

/** Tiles are painted one at a time, so that those which have left the view are never painted, and again in place. */
function tilesOn(map: L.Map, options: L.GridLayerOptions) {
  const corners = new Map<HTMLElement, LonLat[]>();
  const stale = new Set<HTMLElement>();
  let paint: Paint | undefined;
  let isBusy = false;

  async function paintStale(): Promise<void> {
    if (isBusy || !paint) return;
    isBusy = true;
    for (const tile of stale) {
      stale.delete(tile);
      const canvas = tile as HTMLCanvasElement;
      // A tile that cannot be read stays blank: the panel says what is wrong with the file.
      const picture = await paint(corners.get(tile)!, canvas.width).catch(() => undefined);
      canvas.getContext('bitmaprenderer')!.transferFromImageBitmap(picture ?? null);
    }
    isBusy = false;
  }
  class Tiles extends L.GridLayer {
    override createTile({ x, y, z }: L.Coords): HTMLElement {
      const canvas = document.createElement('canvas');
      canvas.width = canvas.height = TILE_PX * Math.min(2, Math.ceil(devicePixelRatio));
      const at = (right: number, down: number): LonLat => {
        const { lng, lat } = map.unproject([(x + right) * TILE_PX, (y + down) * TILE_PX], z);
        return [lng, lat];
      };
      corners.set(canvas, [at(0, 0), at(1, 0), at(0, 1)]);
      stale.add(canvas);
      void paintStale();
      return canvas;
    }
  }
  const layer = new Tiles({ ...options, maxZoom: MAP_OPTIONS.maxZoom, keepBuffer: 1 });
  layer.on('tileunload', ({ tile }) => [corners, stale].forEach((tiles) => tiles.delete(tile))).addTo(map);
  return {
    show(next: Paint): void {
      paint = next;
      for (const tile of corners.keys()) stale.add(tile);
      void paintStale();
    },
    remove: () => layer.remove(),
  };
}

/** Painted anew whenever `paint` or `version` changes. */
function Layer(props: {
  corners: LonLat[];
  className: string;
  zIndex: number;
  paint: Paint;
  version: unknown;
}) {
  const { corners, className, zIndex, paint, version } = props;
  const map = useMap();
  const tiles = useRef<ReturnType<typeof tilesOn>>(null);
  useEffect(() => {
    const made = (tiles.current = tilesOn(map, {
      bounds: L.latLngBounds(boundsOf(corners)),
      className,
      zIndex,
    }));
    return () => void made.remove();
  }, [map, corners, className, zIndex]);
  useEffect(() => tiles.current?.show(paint), [paint, version, corners]);
  return null;
}

export default function PictureLayers() {
  const { worker, opened, progress, scored, cutOff } = useFinder();
  const isFinding = useIsFinding();
  const paintPhoto = useMemo(
    (): Paint | undefined =>
      worker && ((corners, sizePx) => worker.ask((api) => api.photoTile(corners, sizePx))),
    [worker],
  );
  const paintScores = useMemo(
    (): Paint | undefined =>
      worker && ((corners, sizePx) => worker.ask((api) => api.scoreTile(corners, sizePx, cutOff / 100))),
    [worker, cutOff],
  );
  if (!opened || !paintPhoto || !paintScores) return null;
  const glimpse = progress === undefined ? 'whole' : Math.floor(GLIMPSES * progress);
  return (
    <>
      <Layer corners={opened.corners} className="photo" zIndex={3} paint={paintPhoto} version={glimpse} />
      {isFinding && (
        <Layer corners={opened.corners} className="scores" zIndex={4} paint={paintScores} version={scored} />
      )}
    </>
  );
}
