/** The steps across the top. Each has a folder of its own, and one entry here. */
import type { ComponentType } from 'react';
import type { Layer } from '../../picture/looks';
import { CompareStep } from '../compare/CompareStep';
import { DroneStep } from '../drone/DroneStep';
import { FieldStep } from '../field/FieldStep';
import { FlyStep } from '../fly/FlyStep';
import type { ToolName } from '../map/tools';
import { ReviewResults } from '../review/ReviewResults';
import { ReviewScene } from '../review/ReviewScene';
import { ReviewStep } from '../review/ReviewStep';
import { RouteStep } from '../route/RouteStep';
import type { Step } from '../state/view';
import { WeedsStep } from '../weeds/WeedsStep';

interface StepParts {
  name: string;
  /** The side panel: a `StepPanel`. */
  Panel: ComponentType;
  /** What it adds to the map, over the job and its route: a `Picture`, or react-leaflet's layers. */
  OnMap?: ComponentType;
  /** In place of the plan's figures. */
  Strip?: ComponentType;
  tools: ToolName[];
  /** The layers that the key on the map explains. */
  key: Layer[];
}

const ROUTE_TOOLS: ToolName[] = ['patch', 'obstacle', 'takeOff'];
const ROUTE_KEY: Layer[] = ['patch', 'lane', 'transit', 'missed'];

export const STEPS: Record<Step, StepParts> = {
  field: {
    name: 'Field',
    Panel: FieldStep,
    tools: ['field', 'obstacle', 'noSpray', 'hole', 'takeOff'],
    key: ['field', 'margin', 'obstacle', 'noSpray', 'patch'],
  },
  weeds: {
    name: 'Weeds',
    Panel: WeedsStep,
    tools: ['several', 'patch', 'hole'],
    key: ['patch', 'obstacle', 'missed'],
  },
  drone: { name: 'Drone', Panel: DroneStep, tools: ROUTE_TOOLS, key: ROUTE_KEY },
  route: { name: 'Route', Panel: RouteStep, tools: ROUTE_TOOLS, key: ROUTE_KEY },
  compare: { name: 'Compare', Panel: CompareStep, tools: [], key: [] },
  fly: { name: 'Fly', Panel: FlyStep, tools: [], key: ROUTE_KEY },
  review: {
    name: 'Review',
    Panel: ReviewStep,
    OnMap: ReviewScene,
    Strip: ReviewResults,
    tools: [],
    key: ['track', 'swept', 'dose', 'missed', 'stray'],
  },
};
