/** The comparison as one picture, to keep or to pass on. It has no base map, whose terms may not allow that. */
import type { LonLat } from '../../geometry/plane';
import { COLOURS, FONT, INK, METHOD_LOOK } from '../../picture/looks';
import { frameAround } from '../../picture/pen';
import type { GroundScene } from '../../picture/shapes';
import { useDocument } from '../state/document';
import { download, extentOf, fileStem } from '../state/files';
import { askPainter } from '../state/painter';
import { useView } from '../state/view';
import { metres } from '../words';
import { sceneOfSide, type Comparison } from './use-comparison';
import { wordsFor } from './Verdict';
import { PARTS, partsOf } from './wording';

const SIZE_PX = { x: 1400, y: 900 };
const MAP_PX = { x: 664, y: 620 };
const EDGE_PX = 32;
const MAPS_TOP_PX = 216;
const BAR = { leftPx: 160, widthPx: 1090, heightPx: 26 };
const PIXEL_RATIO = 2;
const QUIET = '#59616b';

type Context = OffscreenCanvasRenderingContext2D;

function write(context: Context, text: string, x: number, y: number, font = '14px', colour = INK): void {
  Object.assign(context, { font: `${font} ${FONT}`, fillStyle: colour }).fillText(
    text,
    x,
    y,
    SIZE_PX.x - EDGE_PX - x,
  );
}

function paintBar(context: Context, { methods, plans }: Comparison, side: number): void {
  const { name, colour } = METHOD_LOOK[methods[side]];
  const pixelsPerM = BAR.widthPx / Math.max(...plans.map(({ summary }) => summary.lengthM));
  const y = 116 + 34 * side;
  let x = BAR.leftPx;
  write(context, name, EDGE_PX, y + 18, '600 15px', colour);
  partsOf(plans[side].summary).forEach((partM, i) => {
    const widthPx = partM * pixelsPerM;
    const fillStyle = [`${colour}30`, '#e4e6e9', colour][i];
    Object.assign(context, { fillStyle, font: `13px ${FONT}` }).fillRect(x, y, widthPx, BAR.heightPx);
    const label = [`${PARTS[i].name} ${metres(partM)}`, metres(partM)].find(
      (text) => context.measureText(text).width + 12 < widthPx,
    );
    write(context, label ?? '', x + 6, y + 18, '13px', fillStyle === colour ? '#fff' : INK);
    x += widthPx;
  });
  write(context, metres(plans[side].summary.lengthM), BAR.leftPx + BAR.widthPx + 20, y + 18, '600 15px');
}

export async function savePoster(comparison: Comparison, ground: GroundScene): Promise<void> {
  const { job } = useDocument.getState();
  const traced = useView.getState().tracedPatch;
  const canvas = new OffscreenCanvas(SIZE_PX.x * PIXEL_RATIO, SIZE_PX.y * PIXEL_RATIO);
  const context = canvas.getContext('2d')!;
  const { headline, reason } = wordsFor(comparison);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, SIZE_PX.x, SIZE_PX.y);
  write(context, headline, EDGE_PX, 58, '650 28px');
  write(context, reason, EDGE_PX, 90, '16px', QUIET);
  for (const [side, plan] of comparison.plans.entries()) {
    const patch = traced ? plan.patches[traced - 1] : undefined;
    const corners: LonLat[] = patch?.corners ?? extentOf(job);
    const scene = {
      ground: { ...ground, overImagery: false },
      unsprayed: plan.unsprayed,
      comparisons: [sceneOfSide(comparison, side)],
    };
    const picture = await askPainter((api) =>
      api.paint(scene, frameAround(corners, MAP_PX, 48, PIXEL_RATIO)),
    );
    if (!picture) return;
    const x = EDGE_PX + side * (MAP_PX.x + 8);
    const { name, colour } = METHOD_LOOK[comparison.methods[side]];
    paintBar(context, comparison, side);
    Object.assign(context, { fillStyle: COLOURS.ground }).fillRect(x, MAPS_TOP_PX, MAP_PX.x, MAP_PX.y);
    context.drawImage(picture, x, MAPS_TOP_PX, MAP_PX.x, MAP_PX.y);
    write(
      context,
      patch ? `${name}: ${metres(patch.flownM)} in ${patch.name}` : name,
      x,
      MAPS_TOP_PX - 10,
      '600 15px',
      colour,
    );
  }
  const key = 'Grey: both fly it. Colour: only this method does. Dashed: dry. Double: flown twice.';
  write(
    context,
    `${key}   ·   ${job.name ?? 'Unnamed field'}, planned by Spotpath`,
    EDGE_PX,
    SIZE_PX.y - 28,
    '14px',
    QUIET,
  );
  download(`${fileStem()}-${comparison.methods.join('-')}.png`, await canvas.convertToBlob());
}
