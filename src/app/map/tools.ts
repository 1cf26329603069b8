/** The tools on the map. A tool is one entry in this table, and a step lists those that it offers. */
import { booleanIntersects, difference, featureCollection } from '@turf/turf';
import {
  Brush,
  DropletOff,
  Fence,
  MapPin,
  Scissors,
  Sprout,
  SquareDashedMousePointer,
  TreeDeciduous,
  type LucideIcon,
} from 'lucide-react';
import type { LonLat } from '../../geometry/plane';
import { boxOfPairs } from '../../geometry/polygon';
import { ROLES, type Role, type Shape } from '../../model/job';
import { markStop } from '../review/flown';
import { addShape, editJob, replaceShape, shapesOf } from '../state/document';
import { clearSketch, cornersOf, fewestPoints, useSketch, type Form } from '../state/sketch';
import { setView, useView } from '../state/view';
import { brushExamples } from '../weeds/examples';
import { addZone } from '../zones/zones';
import { featureOf, polygonsOf, shapeAt, shapeThrough, wrapped } from './geo';

interface Tool {
  label: string;
  icon: LucideIcon;
  /** The ways in which it draws; it starts with the first. */
  forms: Form[];
  /** What to do, where the form's own hint would not say enough. */
  hint?: string;
  /** Takes the corners of an area (not closed), the points of a line, or one point. */
  take: (points: LonLat[], form: Form) => void;
}

const AREAS: Form[] = ['polygon', 'rectangle', 'circle', 'freehand'];

const adding = (role: Role) => (corners: LonLat[]) => addShape(role, shapeThrough(corners));

function cutHole(corners: LonLat[]): void {
  const under = shapeAt(corners[0]);
  const shape = under && shapesOf(under.role)[under.index];
  const rest = shape && difference(featureCollection([featureOf(shape), featureOf(shapeThrough(corners))]));
  if (rest) replaceShape(under, { ...shape, polygons: polygonsOf(rest.geometry) });
  else setView({ notice: 'Nothing was cut: start the hole inside a patch, an obstacle or the field.' });
}

/** Whatever the area touches, but for the field, which it always would. */
function selectWithin(corners: LonLat[]): void {
  const area = featureOf(shapeThrough(corners));
  const box = boxOfPairs(corners);
  function touches(shape: Shape): boolean {
    const { minX, minY, maxX, maxY } = boxOfPairs(shape.polygons.flat(2));
    const isNear = minX <= box.maxX && maxX >= box.minX && minY <= box.maxY && maxY >= box.minY;
    return isNear && booleanIntersects(featureOf(shape), area);
  }
  const selected = (Object.keys(ROLES) as Role[])
    .filter((role) => role !== 'field')
    .flatMap((role) => shapesOf(role).flatMap((shape, index) => (touches(shape) ? { role, index } : [])));
  setView({ selected });
}

export const TOOLS = {
  several: {
    label: 'Several',
    icon: SquareDashedMousePointer,
    forms: ['rectangle', 'freehand'],
    hint: 'Drag over the shapes to select.',
    take: selectWithin,
  },
  field: { label: 'Outline', icon: Fence, forms: ['polygon', 'rectangle', 'circle'], take: adding('field') },
  patch: { label: 'Patch', icon: Sprout, forms: AREAS, take: adding('patch') },
  obstacle: { label: 'Obstacle', icon: TreeDeciduous, forms: AREAS, take: adding('obstacle') },
  noSpray: {
    label: 'No-spray',
    icon: DropletOff,
    forms: ['polygon', 'rectangle', 'circle', 'line', 'point'],
    take: addZone,
  },
  stop: {
    label: 'Stop',
    icon: MapPin,
    forms: ['point'],
    hint: 'Click where the sortie stopped.',
    take: markStop,
  },
  hole: { label: 'Hole', icon: Scissors, forms: AREAS, take: cutHole },
  takeOff: {
    label: 'Take-off',
    icon: MapPin,
    forms: ['point'],
    hint: 'Click where the drone takes off.',
    take: ([entrance]) => editJob({ entrance }),
  },
  weedExample: {
    label: 'Weed',
    icon: Brush,
    forms: ['brush'],
    hint: 'Click or brush over weeds.',
    take: (stroke) => brushExamples(stroke, true),
  },
  cleanExample: {
    label: 'Not weed',
    icon: Brush,
    forms: ['brush'],
    hint: 'Click or brush over crop and soil with no weeds.',
    take: (stroke) => brushExamples(stroke, false),
  },
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS;

export const toolNamed = (name: string): Tool => TOOLS[name as ToolName];

/** Each tool comes back in the form in which it was last used. */
const lastForms = new Map<string, Form>();

export function takeTool(name: ToolName, form = lastForms.get(name) ?? toolNamed(name).forms[0]): void {
  lastForms.set(name, form);
  setView({ tool: { name, form }, selected: [] });
}

/** Hands the sketch to the tool, if it has points enough. The tool stays in hand. */
export function finishSketch(): void {
  const { tool } = useView.getState();
  const corners = tool ? cornersOf(tool.form, useSketch.getState().points) : [];
  if (!tool || corners.length < fewestPoints(tool.form)) return;
  clearSketch();
  toolNamed(tool.name).take(corners.map(wrapped), tool.form);
}
