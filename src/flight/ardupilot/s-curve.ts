/** ArduCopter's move between two waypoints, and how it blends one into the next. */

export interface Limits {
  speedMps: number;
  accelerationMps2: number;
  jerkMps3: number;
}

/** From rest to rest: up to a top speed, a cruise, and down again. */
export interface Move {
  lengthM: number;
  timeS: number;
  /** Each change of speed takes `rampS`; within it the acceleration takes `riseS` to reach its peak. */
  rampS: number;
  riseS: number;
  peakMps2: number;
  limits: Limits;
}

/** Twice the default ATC_INPUT_TC: the time over which the jerk itself is eased in. */
const EASING_S = 0.3;
const HALVINGS = 24;
const BLEND_STEP_S = 0.1;
const BLEND_HALVINGS = 5;

function peakMps2For(topMps: number, { accelerationMps2, jerkMps3 }: Limits): number {
  const jerkBound = (jerkMps3 * (Math.sqrt(EASING_S * EASING_S + (4 * topMps) / jerkMps3) - EASING_S)) / 2;
  return Math.min(accelerationMps2, jerkBound);
}

function rampSFor(topMps: number, limits: Limits): number {
  const peakMps2 = peakMps2For(topMps, limits);
  return topMps / peakMps2 + peakMps2 / limits.jerkMps3 + EASING_S;
}

function topMpsOver(lengthM: number, limits: Limits): number {
  const fits = (topMps: number): boolean => topMps * rampSFor(topMps, limits) <= lengthM;
  if (fits(limits.speedMps)) return limits.speedMps;
  let lowMps = 1e-6;
  let highMps = limits.speedMps;
  for (let i = 0; i < HALVINGS; i++) {
    const middleMps = (lowMps + highMps) / 2;
    if (fits(middleMps)) lowMps = middleMps;
    else highMps = middleMps;
  }
  return lowMps;
}

export function moveOver(lengthM: number, limits: Limits): Move {
  const topMps = topMpsOver(lengthM, limits);
  const peakMps2 = peakMps2For(topMps, limits);
  const rampS = rampSFor(topMps, limits);
  const riseS = peakMps2 / limits.jerkMps3 + EASING_S;
  return { lengthM, timeS: lengthM / topMps + rampS, rampS, riseS, peakMps2, limits };
}

/** The jerk steps four times in a ramp. Summing each step's part gives acceleration, speed or distance. */
function summed({ rampS, riseS, peakMps2 }: Move, timeS: number, part: (sinceS: number) => number): number {
  const since = (startS: number): number => (timeS > startS ? part(timeS - startS) : 0);
  return (peakMps2 / riseS) * (since(0) - since(riseS) - since(rampS - riseS) + since(rampS));
}

const asAcceleration = (s: number): number => s;
const asSpeed = (s: number): number => (s * s) / 2;
const asDistance = (s: number): number => (s * s * s) / 6;

/** The second half of a move mirrors the first. */
export function flownM(move: Move, timeS: number): number {
  return timeS <= move.timeS / 2
    ? summed(move, timeS, asDistance)
    : move.lengthM - summed(move, move.timeS - timeS, asDistance);
}

/** How long before one move ends the next begins: as early as its limits and the waypoint's radius allow. */
export function overlapS(first: Move, second: Move, turnCosine: number, radiusM: number): number {
  const { speedMps, accelerationMps2 } = second.limits;
  /** The size of the two moves' sum at the middle of the overlap. The first runs backwards from its end. */
  function together(part: (s: number) => number, sign: number, byS: number): number {
    const a = sign * summed(first, byS / 2, part);
    const b = summed(second, byS / 2, part);
    return Math.sqrt(Math.max(0, a * a + b * b + 2 * a * b * turnCosine));
  }
  const isAllowed = (byS: number): boolean =>
    together(asDistance, -1, byS) < radiusM &&
    together(asSpeed, 1, byS) < Math.min(speedMps, first.limits.speedMps) &&
    together(asAcceleration, -1, byS) < 2 * accelerationMps2;

  let byS = Math.min(first.timeS / 2, second.timeS / 2, first.rampS + second.rampS - second.riseS);
  if (isAllowed(byS)) return byS;
  while (byS > 0 && !isAllowed(byS)) byS -= BLEND_STEP_S;
  for (let i = 0, stepS = BLEND_STEP_S / 2; i < BLEND_HALVINGS; i++, stepS /= 2)
    if (isAllowed(byS + stepS)) byS += stepS;
  return Math.max(0, byS);
}
