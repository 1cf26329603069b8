/** From what a reader gathered to flights, with each output as plain on and off. */
import { LOG_GAP_S, type LoggedFlight, type Output } from '../../model/flight-log';
import type { Channel, Fix, Recording, Setup } from './recording';

const SPRAYER_FUNCTION = 22;
/** ArduPilot's own `SERVOn_MIN` and `SERVOn_MAX`. */
const USUAL_LOW_US = 1100;
const USUAL_HIGH_US = 1900;
/** A servo that only ever has so few values is a switch. */
const SWITCH_VALUES = 4;
/** Outside these lies a time that was never set, or is damaged. */
const FIRST_DATE_MS = Date.UTC(2010, 0);
const LAST_DATE_MS = Date.UTC(2200, 0);

/** The indices of the times that run forwards. A damaged time lies far from its neighbours. */
function inOrder(timesS: number[]): number[] {
  let lastS = -Infinity;
  return [...timesS.keys()].filter((i) => {
    const isAhead = timesS[i] > timesS[i + 1] && timesS[i + 1] >= lastS;
    if (!(timesS[i] >= lastS) || isAhead) return false;
    lastS = timesS[i];
    return true;
  });
}

function servoRule(
  { number, values }: Channel,
  { parameters, switched }: Setup,
): { isOn: (pulseUs: number) => boolean; followsSpeed: boolean } {
  const parameter = (name: string): number | undefined => parameters.get(`SERVO${number}_${name}`);
  // An output that has not been set yet sends no pulses.
  const pulses = [...new Set(values)].filter((pulseUs) => pulseUs > 0);
  const lowUs = pulses.reduce((a, b) => Math.min(a, b), Infinity);
  const highUs = pulses.reduce((a, b) => Math.max(a, b), 0);
  const isSprayer = parameter('FUNCTION') === SPRAYER_FUNCTION || pulses.length > SWITCH_VALUES;
  if (!isSprayer || switched.has(`servo ${number}`)) {
    const middleUs = Math.max(USUAL_LOW_US, (Math.min(lowUs, USUAL_LOW_US) + highUs) / 2);
    return { followsSpeed: false, isOn: (pulseUs) => pulseUs > middleUs };
  }
  if (parameter('REVERSED') === 1)
    return {
      followsSpeed: true,
      isOn: (pulseUs) => pulseUs > 0 && pulseUs < (parameter('MAX') ?? USUAL_HIGH_US),
    };
  const offUs = parameter('MIN') ?? lowUs;
  return { followsSpeed: true, isOn: (pulseUs) => pulseUs > offUs };
}

function namedBy({ kind, number }: Channel, { parameters, switched }: Setup): Output['namedBy'] {
  if (switched.has(`${kind} ${number}`)) return 'mission';
  if (kind !== 'servo' || parameters.get(`SERVO${number}_FUNCTION`) !== SPRAYER_FUNCTION) return undefined;
  if (switched.has('sprayer')) return 'mission';
  return switched.size === 0 ? 'parameters' : undefined;
}

function outputOf(channel: Channel, setup: Setup): Output {
  const { kind, number, timesS, values, samples, sampledS, lastS } = channel;
  const { isOn, followsSpeed } =
    kind === 'servo'
      ? servoRule(channel, setup)
      : { isOn: (value: number) => value > 0, followsSpeed: false };
  const switchesS: number[] = [];
  const wasOn = (): boolean => switchesS.length % 2 === 1;
  for (const i of inOrder(timesS)) if (isOn(values[i]) !== wasOn()) switchesS.push(timesS[i]);
  const stepS = samples > 0 ? sampledS / samples : 0;
  // Nothing is taken as sprayed after the last sample.
  if (wasOn() && lastS + stepS >= switchesS.at(-1)!) switchesS.push(lastS + stepS);
  return { kind, number, namedBy: namedBy(channel, setup), followsSpeed, switchesS, stepS };
}

/** An onboard log starts once armed, so the drone counts as armed until the log says otherwise. */
function armedSpans({ arming }: Recording): [fromS: number, toS: number][] {
  const changes = arming[0]?.isArmed ? arming : [{ timeS: 0, isArmed: true }, ...arming];
  return changes.flatMap(({ timeS, isArmed }, i) =>
    isArmed ? [[timeS, changes.at(i + 1)?.timeS ?? Infinity]] : [],
  );
}

export function flightsIn(log: Recording): LoggedFlight[] {
  const all = log.fixes.estimate.length > 0 ? log.fixes.estimate : log.fixes.receiver;
  const fixes = inOrder(all.map(({ timeS }) => timeS)).map((i): Fix => all[i]);
  const outputs = [...log.channels.values()]
    .filter(({ isDropped }) => !isDropped)
    .map((channel) => outputOf(channel, log.setup));
  const { bootMs = NaN } = log;
  return armedSpans(log).flatMap(([fromS, toS]) => {
    const own = fixes.filter(({ timeS }) => timeS >= fromS && timeS <= toS);
    if (own.length < 2 || own.at(-1)!.timeS - own[0].timeS < LOG_GAP_S) return [];
    return {
      timesS: own.map(({ timeS }) => timeS),
      positions: own.map(({ at }) => at),
      outputs,
      ...(bootMs > FIRST_DATE_MS && bootMs + 1000 * own.at(-1)!.timeS < LAST_DATE_MS && { bootMs }),
      isWhole: toS < Infinity,
    };
  });
}
