/** The spray record: its entries, and their table for a spreadsheet. */
import { minBy, sum } from '../../geometry/math';
import { centroidOf, polygonArea } from '../../geometry/polygon';
import { amount, words } from '../../model/message';
import { strengthOf } from '../../model/mix';
import { RATE_UNITS } from '../../model/product';
import { RECORD_CAUTION, SOURCE_WORDS, type Sprayed } from '../../model/record';
import { sprayRuns } from '../../model/route';
import { routeOf } from '../../planner/finish/present';
import { flightFigures } from '../../planner/finish/rehearser';
import { landingOf } from '../../review/swept';
import { productName } from '../mix-table';
import { formatsIn } from '../units';
import { csvFile } from './csv';
import type { Source, Written } from './model';
import type { AgrasFigures } from './prescription/agras-figures';

export const treatedM2 = ({ settings, site, legs }: Source): number =>
  landingOf(sprayRuns(routeOf(legs, site.plane)), settings.widthM, site).sprayedM2;

function figuresOf(source: Source): Omit<Sprayed, 'source'> & { source: keyof typeof SOURCE_WORDS } {
  const { job, settings, site, sorties } = source;
  return (
    job.record?.sprayed ?? {
      source: 'plan',
      areaM2: treatedM2(source),
      litres: sum(sorties, (own) => flightFigures(routeOf(own, site.plane), site, settings).litres),
    }
  );
}

/** What the user wrote, with the blanks filled from the plan and the logs. */
export function entriesOf(source: Source, figures = figuresOf(source)) {
  const { job, settings, site, options } = source;
  const { say } = formatsIn(() => options.units ?? 'metric');
  const { record = {}, products = [] } = job;
  const [lon, lat] = site.plane.toDegrees(centroidOf(minBy(site.contour, (part) => -polygonArea(part))));
  const { wind } = settings;
  const plannedWind =
    wind && say(words`Wind as planned: ${amount(wind.speedMps, 'm/s')} from ${wind.fromDeg}°`);
  return {
    ...record,
    ...figures,
    date: record.date || figures.start?.slice(0, 10),
    weather: record.weather || plannedWind || undefined,
    lon: Number(lon.toFixed(6)),
    lat: Number(lat.toFixed(6)),
    used: products.map((product) => ({ product, amount: figures.litres * strengthOf(product, settings) })),
  };
}

const rounded = (value: number): number => Number(value.toPrecision(5));

export const figuresOfAgras = ({ areaM2, litres }: AgrasFigures) => ({
  source: 'plan' as const,
  areaM2,
  litres,
});

/** A row for each product. */
export function record(source: Source, agras?: AgrasFigures): Written {
  const { shownUnit } = formatsIn(() => source.options.units ?? 'metric');
  const entries = entriesOf(source, agras && figuresOfAgras(agras));
  const measured = (name: string, value: number | undefined, unit: string) => ({
    [name]: value === undefined ? undefined : rounded(value * shownUnit(unit)[1]),
    [`${name}_unit`]: value === undefined ? undefined : shownUnit(unit)[0],
  });
  const rows = (entries.used.length > 0 ? entries.used : [undefined]).map((use, i) => ({
    date: entries.date,
    start: entries.start,
    end: entries.end,
    customer: entries.customer,
    field: source.job.name,
    place: entries.place,
    latitude: entries.lat,
    longitude: entries.lon,
    crop: entries.crop,
    growth_stage: entries.stage,
    target: entries.target,
    product: use && productName(use.product, i),
    registration: use?.product.registration,
    dose: use?.product.rate,
    dose_unit: use?.product.unit,
    ...measured('product_used', use?.amount, RATE_UNITS[use?.product.unit ?? 'L/ha'].measure),
    ...measured('area_treated', entries.areaM2 / 10_000, 'ha'),
    ...measured('spray_used', entries.litres, 'L'),
    ...measured('spray_rate', source.settings.rateLPerHa, 'L/ha'),
    pilot: entries.pilot,
    certificate: entries.certificate,
    weather: entries.weather,
    notes: entries.notes,
    figures_from: entries.source,
  }));
  return {
    files: [csvFile('record.csv', rows)],
    notes: [`The area and amounts are from ${SOURCE_WORDS[entries.source]}.`, RECORD_CAUTION],
  };
}
