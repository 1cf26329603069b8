/** Figures as people read them, in metric or US units. Everything else is metric. */
import { inWords, PLAIN_VOICE, type Quantity, type Words } from '../model/message';
import { shapeInSentence } from '../model/names';
import { ACRE_HA, GALLON_L, POUND_KG } from '../model/product';

export const UNITS = ['metric', 'us'] as const;
export type Units = (typeof UNITS)[number];

type Unit = [name: string, perMetric: number];

const US_UNITS: Partial<Record<string, Unit>> = {
  m: ['ft', 1 / 0.3048],
  'm²': ['ft²', 1 / 0.09290304],
  ha: ['acres', 1 / ACRE_HA],
  'm/s': ['mph', 1 / 0.44704],
  kg: ['lb', 1 / POUND_KG],
  L: ['gal', 1 / GALLON_L],
  'L/min': ['gal/min', 1 / GALLON_L],
  'L/ha': ['gal/acre', ACRE_HA / GALLON_L],
};

/** Making a format is slow, and a map has hundreds of labels. */
const formats: Intl.NumberFormat[] = [];

export const figure = (value: number, decimals = 0): string =>
  (formats[decimals] ??= new Intl.NumberFormat('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  })).format(value);

export function minutes(timeS: number): string {
  const wholeS = Math.round(timeS);
  const wholeMin = Math.round(timeS / 60);
  if (wholeS < 60) return `${wholeS} s`;
  return wholeMin < 120
    ? `${Math.floor(wholeS / 60)} min ${wholeS % 60} s`
    : `${Math.floor(wholeMin / 60)} h ${wholeMin % 60} min`;
}

/** Rounded down, so that 100% never stands for less. */
export const percent = (share: number, decimals = 1): string =>
  `${(Math.floor(share * 10 ** (decimals + 2) + 1e-6) / 10 ** decimals).toFixed(decimals)}%`;

/** The formats that depend on the units, which are asked for at each use. */
export function formatsIn(units: () => Units) {
  /** The unit that the user sees in place of a metric one. */
  const shownUnit = (unit: string): Unit => (units() === 'us' && US_UNITS[unit]) || [unit, 1];
  const quantity = (value: number, unit: string, decimals = 0): string =>
    `${figure(value * shownUnit(unit)[1], decimals)} ${shownUnit(unit)[0]}`;
  function converted(metric: Quantity): string {
    const [unit, factor] = shownUnit(metric.unit);
    if (factor === 1) return PLAIN_VOICE.quantity(metric);
    const shown = (value: number): number => Number((value * factor).toPrecision(3));
    const from = metric.from === undefined ? undefined : shown(metric.from);
    return PLAIN_VOICE.quantity({ value: shown(metric.value), unit, from });
  }
  return {
    shownUnit,
    quantity,
    metres: (lengthM: number, decimals = 0): string => quantity(lengthM, 'm', decimals),
    areaText: (areaM2: number): string =>
      areaM2 >= 10_000 ? quantity(areaM2 / 10_000, 'ha', 2) : quantity(areaM2, 'm²', areaM2 < 10 ? 1 : 0),
    /** Puts a message into words, with no flags. */
    say: (said: Words): string =>
      inWords(said, {
        quantity: converted,
        shape: shapeInSentence,
        flag: () => '',
        term: () => 'take-off point',
      }),
  };
}
