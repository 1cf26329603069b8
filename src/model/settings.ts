/** Every setting, declared once: the form, the flags, validation and the docs follow from this. */

export const METHODS = ['classic', 'optimised', 'joint', 'boustrophedon'] as const;
export type Method = (typeof METHODS)[number];
const REFINEMENTS = ['h1', 'h2', 'h3', 'h4', 'lk'] as const;
export type Refinement = (typeof REFINEMENTS)[number];

export const AUTOPILOTS = ['ideal', 'ardupilot', 'px4'] as const;
export type AutopilotName = (typeof AUTOPILOTS)[number];
export const WIRINGS = ['sprayer', 'servo', 'relay'] as const;
export type SprayBy = (typeof WIRINGS)[number];

export interface Wind {
  speedMps: number;
  /** Where it blows from, clockwise from north. */
  fromDeg: number;
}

export interface Settings {
  method: Method;
  widthM: number;
  speedMps: number;
  rateLPerHa: number;
  altitudeM: number;
  terrainUnit: 'file' | 'm' | 'ft' | 'cm' | 'dm' | 'mm';
  tankL: number | null;
  enduranceMin: number | null;
  maxItems: number | null;
  drones: number;
  fieldMarginM: number | null;
  obstacleMarginM: number | null;
  growM: number;
  cropCare: number;
  minRunM: number;
  effort: 'quick' | 'normal' | 'thorough';
  touchUp: boolean;
  init: 'nn' | 'denn' | 'best';
  refine: Refinement[];
  seed: number;
  timeLimitS: number | null;
  hull: boolean;
  cost: 'closest' | 'centroid';
  wind: Wind | null;
  exit: 'straight' | 'headland';
  avoid: 'tangent' | 'contour';
  lanes: 'straight' | 'freeform';
  laneAngleDeg: number | null;
  headlands: number;
  turnRadiusM: number;
  leadInM: number;
  autopilot: AutopilotName;
  jerkMps3: number | null;
  accelerationMps2: number | null;
  waypointRadiusM: number | null;
  sprayBy: SprayBy;
  valveDelayS: number;
  positionErrorM: number;
  maxFlowLPerMin: number | null;
  tankReservePercent: number;
  emptyEnduranceMin: number | null;
  batteryReservePercent: number;
}

export type SettingKey = keyof Settings;
type Unit = 'm' | 'm/s' | 'L' | 'min' | '°' | 'L/ha' | 's' | 'm/s²' | 'm/s³' | 'L/min' | '%' | '';

export type SettingSpec<Value = unknown> = {
  flag: string;
  label: string;
  help: string;
  group: 'field' | 'weeds' | 'drone' | 'limits' | 'autopilot' | 'route' | 'advanced';
  default: Value;
  /** The methods it means something for; all, if absent. */
  methods?: readonly Method[];
} & (
  | {
      type: 'number';
      unit: Unit;
      min: number;
      max: number;
      whole?: boolean;
      /** What null means, if allowed. */
      blank?: string;
    }
  | { type: 'choice' | 'choices'; options: readonly string[] }
  | { type: 'switch' | 'wind' }
);

const PAPER = METHODS.filter((method) => method !== 'joint');
const WITH_HEADLAND: readonly Method[] = ['classic', 'optimised'];

export const SETTINGS: { readonly [Key in SettingKey]: SettingSpec<Settings[Key]> } = {
  method: {
    flag: 'method',
    label: 'Method',
    help: 'How the route is made.',
    group: 'route',
    type: 'choice',
    options: METHODS,
    default: 'joint',
  },
  widthM: {
    flag: 'width',
    label: 'Swath',
    help: 'The width sprayed in one pass.',
    group: 'drone',
    type: 'number',
    unit: 'm',
    min: 0.1,
    max: 50,
    default: 2,
  },
  speedMps: {
    flag: 'speed',
    label: 'Speed',
    help: 'Cruise speed.',
    group: 'drone',
    type: 'number',
    unit: 'm/s',
    min: 0.5,
    max: 40,
    default: 5,
  },
  rateLPerHa: {
    flag: 'rate',
    label: 'Rate',
    help: 'Spray applied to the ground that is swept.',
    group: 'drone',
    type: 'number',
    unit: 'L/ha',
    min: 0.1,
    max: 2000,
    default: 20,
  },
  altitudeM: {
    flag: 'altitude',
    label: 'Height',
    help: 'Above take-off, or above the ground with a terrain model.',
    group: 'limits',
    type: 'number',
    unit: 'm',
    min: 0.5,
    max: 120,
    default: 3,
  },
  terrainUnit: {
    flag: 'terrain-unit',
    label: 'Terrain unit',
    help: "Of the terrain model's heights, where its file does not say.",
    group: 'limits',
    type: 'choice',
    options: ['file', 'm', 'ft', 'cm', 'dm', 'mm'],
    default: 'file',
  },
  tankL: {
    flag: 'tank',
    label: 'Tank',
    help: 'The drone comes back to refill before this runs out.',
    group: 'limits',
    type: 'number',
    unit: 'L',
    min: 0.001,
    max: 5000,
    blank: 'no limit',
    default: null,
  },
  enduranceMin: {
    flag: 'endurance',
    label: 'Battery',
    help: 'Flight time for one sortie, with a full tank. Leave out take-off and landing.',
    group: 'limits',
    type: 'number',
    unit: 'min',
    min: 0.1,
    max: 600,
    blank: 'no limit',
    default: null,
  },
  maxItems: {
    flag: 'max-items',
    label: 'Mission items',
    help: 'The most commands the autopilot holds for one sortie.',
    group: 'limits',
    type: 'number',
    unit: '',
    min: 10,
    max: 65535,
    whole: true,
    blank: 'no limit',
    default: null,
  },
  drones: {
    flag: 'drones',
    label: 'Drones',
    help: 'They share the sorties. Their paths are not deconflicted.',
    group: 'limits',
    type: 'number',
    unit: '',
    min: 1,
    max: 20,
    whole: true,
    default: 1,
  },
  fieldMarginM: {
    flag: 'field-margin',
    label: 'Field margin',
    help: "How far the drone keeps from the field's edge.",
    group: 'field',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 200,
    blank: 'half the swath',
    default: null,
  },
  obstacleMarginM: {
    flag: 'obstacle-margin',
    label: 'Obstacle margin',
    help: 'How far the drone keeps from obstacles.',
    group: 'field',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 200,
    blank: 'half the swath',
    default: null,
  },
  growM: {
    flag: 'grow',
    label: 'Widen patches',
    help: 'Adds a border to every patch, for map error and weeds unseen.',
    group: 'weeds',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 50,
    default: 0,
  },
  cropCare: {
    flag: 'crop-care',
    label: 'Spare the crop',
    help: '0 flies quickest; 1 puts the least spray on healthy crop.',
    group: 'route',
    methods: ['joint'],
    type: 'number',
    unit: '',
    min: 0,
    max: 1,
    default: 0.5,
  },
  minRunM: {
    flag: 'min-run',
    label: 'Shortest spray run',
    help: 'Gives the valve time to open, where the airspace has room.',
    group: 'advanced',
    type: 'number',
    unit: 'm',
    min: 0.1,
    max: 20,
    default: 1,
  },
  effort: {
    flag: 'effort',
    label: 'Effort',
    help: 'How much work the search does. The result does not depend on the machine.',
    group: 'route',
    type: 'choice',
    options: ['quick', 'normal', 'thorough'],
    default: 'normal',
  },
  touchUp: {
    flag: 'touch-up',
    methods: PAPER,
    label: 'Touch-up',
    help: 'Adds short passes over weeds that the method leaves.',
    group: 'advanced',
    type: 'switch',
    default: true,
  },
  init: {
    flag: 'init',
    methods: PAPER,
    label: 'First tour',
    help: 'NN goes to the nearest patch each time, DENN grows the tour from both ends, best tries both.',
    group: 'advanced',
    type: 'choice',
    options: ['nn', 'denn', 'best'],
    default: 'best',
  },
  refine: {
    flag: 'refine',
    methods: PAPER,
    label: 'Tour refinement',
    help: 'H1 swaps two patches, H2 moves one, H3 flips neighbours, H4 undoes crossings, LK searches deeply.',
    group: 'advanced',
    type: 'choices',
    options: REFINEMENTS,
    default: ['h2', 'h4'],
  },
  seed: {
    flag: 'seed',
    label: 'Seed',
    help: 'The same job, settings and seed give the same route.',
    group: 'advanced',
    type: 'number',
    unit: '',
    min: 0,
    max: 2 ** 31 - 1,
    whole: true,
    default: 1,
  },
  timeLimitS: {
    flag: 'time-limit',
    label: 'Time limit',
    help: 'Searches by the clock instead of by effort, so results vary.',
    group: 'advanced',
    type: 'number',
    unit: 's',
    min: 0.01,
    max: 3600,
    blank: 'none',
    default: null,
  },
  cost: {
    flag: 'cost',
    label: 'Entry and exit',
    help: 'At the closest points of two patches, or on the line between their centroids.',
    group: 'advanced',
    methods: PAPER,
    type: 'choice',
    options: ['closest', 'centroid'],
    default: 'closest',
  },
  wind: {
    flag: 'wind',
    label: 'Wind',
    help: 'A steady wind: its speed, and the bearing it blows from. The ideal drone holds its airspeed, and a real autopilot its ground speed.',
    group: 'advanced',
    type: 'wind',
    default: null,
  },
  exit: {
    flag: 'exit',
    label: 'Leaving a patch',
    help: 'Straight across it, or along its headland.',
    group: 'advanced',
    methods: WITH_HEADLAND,
    type: 'choice',
    options: ['straight', 'headland'],
    default: 'straight',
  },
  avoid: {
    flag: 'avoid',
    label: 'Passing obstacles',
    help: 'By the shortest tangent, or up to the obstacle and along its contour.',
    group: 'advanced',
    methods: PAPER,
    type: 'choice',
    options: ['tangent', 'contour'],
    default: 'tangent',
  },
  lanes: {
    flag: 'lanes',
    label: 'Lanes',
    help: "Straight, or parallel to a stretch of the patch's outline.",
    group: 'advanced',
    methods: WITH_HEADLAND,
    type: 'choice',
    options: ['straight', 'freeform'],
    default: 'straight',
  },
  laneAngleDeg: {
    flag: 'lane-angle',
    label: 'Lane angle',
    help: 'The bearing of straight lanes, clockwise from north, to follow crop rows.',
    group: 'advanced',
    type: 'number',
    unit: '°',
    min: 0,
    max: 360,
    blank: 'automatic',
    default: null,
  },
  headlands: {
    flag: 'headlands',
    label: 'Headland laps',
    help: 'Nested laps round each patch, as many as fit.',
    group: 'advanced',
    methods: WITH_HEADLAND,
    type: 'number',
    unit: '',
    min: 1,
    max: 1000,
    whole: true,
    default: 1,
  },
  turnRadiusM: {
    flag: 'turn-radius',
    label: 'Turning radius',
    help: 'No turn is tighter than this. 0 suits a multicopter.',
    group: 'advanced',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 100,
    default: 0,
  },
  leadInM: {
    flag: 'lead-in',
    label: 'Lead-in',
    help: 'A straight, dry run-up before each spray run, where there is room.',
    group: 'advanced',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 100,
    default: 0,
  },
  hull: {
    flag: 'hull',
    label: 'Convex patches',
    help: 'Sprays the convex hull of each patch: simpler shapes, more crop sprayed.',
    group: 'advanced',
    type: 'switch',
    default: false,
  },
  autopilot: {
    flag: 'autopilot',
    label: 'Autopilot',
    help: "What the plan is made for and rehearsed on. Ideal is the paper's drone, which no autopilot matches. PX4's model has not been flown.",
    group: 'autopilot',
    type: 'choice',
    options: AUTOPILOTS,
    default: 'ideal',
  },
  jerkMps3: {
    flag: 'jerk',
    label: 'Jerk',
    help: "Your autopilot's tuning: WPNAV_JERK or WP_JERK, or PX4's MPC_JERK_AUTO.",
    group: 'autopilot',
    type: 'number',
    unit: 'm/s³',
    min: 0.5,
    max: 20,
    blank: "the autopilot's default",
    default: null,
  },
  accelerationMps2: {
    flag: 'acceleration',
    label: 'Acceleration',
    help: "Your autopilot's tuning: WPNAV_ACCEL or WP_ACC, or PX4's MPC_ACC_HOR.",
    group: 'autopilot',
    type: 'number',
    unit: 'm/s²',
    min: 0.5,
    max: 15,
    blank: "the autopilot's default",
    default: null,
  },
  waypointRadiusM: {
    flag: 'waypoint-radius',
    label: 'Waypoint radius',
    help: 'How near a waypoint the drone must pass. The export sets it. Wider is quicker, and cuts corners more.',
    group: 'autopilot',
    type: 'number',
    unit: 'm',
    min: 0.1,
    max: 3,
    blank: 'automatic',
    default: null,
  },
  sprayBy: {
    flag: 'spray-by',
    label: 'Pump wiring',
    help: "ArduPilot's sprayer follows ground speed. A servo or relay gives a constant flow, as PX4 always does.",
    group: 'autopilot',
    type: 'choice',
    options: WIRINGS,
    default: 'sprayer',
  },
  valveDelayS: {
    flag: 'valve-delay',
    label: 'Valve delay',
    help: 'From the signal to full spray. The spray is switched on this much earlier.',
    group: 'autopilot',
    type: 'number',
    unit: 's',
    min: 0,
    max: 3,
    default: 0,
  },
  positionErrorM: {
    flag: 'position-error',
    label: 'Position error',
    help: 'How far the drone may be from where it thinks it is. Margins and patches are widened by it.',
    group: 'autopilot',
    type: 'number',
    unit: 'm',
    min: 0,
    max: 10,
    default: 0,
  },
  maxFlowLPerMin: {
    flag: 'max-flow',
    label: 'Pump flow',
    help: 'What the pump gives at full output.',
    group: 'limits',
    type: 'number',
    unit: 'L/min',
    min: 0.01,
    max: 1000,
    blank: 'not known',
    default: null,
  },
  tankReservePercent: {
    flag: 'tank-reserve',
    label: 'Tank reserve',
    help: 'The share of the tank that is never planned to be sprayed.',
    group: 'limits',
    type: 'number',
    unit: '%',
    min: 0,
    max: 90,
    default: 0,
  },
  emptyEnduranceMin: {
    flag: 'empty-endurance',
    label: 'Battery when empty',
    help: 'Flight time with an empty tank. A sortie that carries less may then fly longer.',
    group: 'limits',
    type: 'number',
    unit: 'min',
    min: 0.1,
    max: 600,
    blank: 'as when full',
    default: null,
  },
  batteryReservePercent: {
    flag: 'battery-reserve',
    label: 'Battery reserve',
    help: "The share of the battery's time that is kept in hand.",
    group: 'limits',
    type: 'number',
    unit: '%',
    min: 0,
    max: 90,
    default: 0,
  },
};

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_KEYS.map((key) => [key, SETTINGS[key].default]),
) as unknown as Settings;

export const appliesTo = (key: SettingKey, method: Method): boolean =>
  SETTINGS[key].methods?.includes(method) ?? true;
export const fieldMarginM = (settings: Settings): number => settings.fieldMarginM ?? settings.widthM / 2;
export const obstacleMarginM = (settings: Settings): number =>
  settings.obstacleMarginM ?? settings.widthM / 2;
