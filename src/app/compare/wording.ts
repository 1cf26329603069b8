/** What two plans' figures say, in words. The second is set against the first. */
import { minutes } from '../../formats/units';
import type { FlightFigures } from '../../model/plan';
import { metres, percentApart, shownUnit } from '../words';

export const PARTS = [
  { name: 'Spraying', short: 'Spraying', phrase: 'spraying' },
  { name: 'Between patches', short: 'Between patches', phrase: 'flying between patches' },
  { name: 'Dry in patches', short: 'Dry', phrase: 'dry flying inside patches' },
];

/** A part that makes up less of the whole difference than this is not worth a mention. */
const SLIGHT_SHARE = 0.05;
/** Two routes that have this share of their spraying in common spray the same lines. */
const SAME_LINES_SHARE = 0.97;

/** Rounded as it is shown, so that the figures on the screen add up. */
export function asShown(lengthM: number): number {
  const [, perM] = shownUnit('m');
  return Math.round(lengthM * perM) / perM;
}

/** The metres of each of `PARTS`. */
export function partsOf({ lengthM, sprayM, transitM }: FlightFigures): number[] {
  return [
    asShown(sprayM),
    asShown(transitM),
    Math.max(0, asShown(lengthM) - asShown(sprayM) - asShown(transitM)),
  ];
}

export const gapText = (gapM: number): string =>
  asShown(Math.abs(gapM)) === 0 ? 'The same' : `${metres(Math.abs(gapM))} ${gapM < 0 ? 'less' : 'more'}`;

export function headlineOf(names: string[], [first, second]: FlightFigures[]): string {
  const gapM = asShown(second.lengthM) - asShown(first.lengthM);
  if (gapM === 0) return `${names[1]} flies as far as ${names[0]}`;
  return `${names[1]} flies ${gapText(gapM)} than ${names[0]} (${percentApart(second.lengthM, first.lengthM)})`;
}

function whereItLies([first, second]: FlightFigures[]): string {
  const totalM = asShown(second.lengthM) - asShown(first.lengthM);
  const gaps = PARTS.map(({ phrase }, i) => ({ phrase, gapM: partsOf(second)[i] - partsOf(first)[i] }))
    .filter(({ gapM }) => asShown(Math.abs(gapM)) > SLIGHT_SHARE * Math.abs(totalM))
    .sort((a, b) => Math.abs(b.gapM) - Math.abs(a.gapM));
  if (gaps.length === 0) return '';
  const subject = totalM < 0 ? 'The saving is' : 'The difference is';
  if (gaps.length === 1) return `${subject} ${gaps[0].phrase}.`;
  const list = (isLess: boolean): string =>
    new Intl.ListFormat('en-GB').format(
      gaps.filter(({ gapM }) => gapM < 0 === isLess).map(({ gapM, phrase }) => `${gapText(gapM)} ${phrase}`),
    );
  return `${subject} ${[list(totalM < 0), list(totalM >= 0)].filter(Boolean).join(', against ')}.`;
}

/** `sharedSprayM` is how much of their spraying the two have in common. */
export function reasonOf(names: string[], figures: FlightFigures[], sharedSprayM: number): string {
  const [first, second] = figures;
  const share = sharedSprayM / Math.max(first.sprayM, second.sprayM);
  const lines =
    share >= SAME_LINES_SHARE
      ? 'Both spray the same lines.'
      : share > 0.5
        ? 'Both spray mostly the same lines.'
        : 'They spray different lines.';
  const gapS = Math.round(second.timeS) - Math.round(first.timeS);
  const time =
    gapS === 0 ? '' : `${names[1]} is ${minutes(Math.abs(gapS))} ${gapS < 0 ? 'quicker' : 'slower'}.`;
  return [lines, whereItLies(figures), time].filter(Boolean).join(' ');
}
