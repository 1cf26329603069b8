/** Which bands tell plants from soil, and by how much. */
import { refusal } from '../model/errors';
import { words } from '../model/message';
import { BAND_NAMES, type Band, type Picture } from './model';

export interface Index {
  /** The picture's bands to read: one that leaves reflect, one that they absorb, and a third for their tint. */
  bands: [number, number, number];
  /** Excess green takes in all three bands; a normalised difference, such as NDVI, the first two. */
  isExcessGreen: boolean;
  /** Greener than any soil. */
  surelyPlant: number;
  /** The least that a plant stands out from the soil around it. */
  leastContrast: number;
}

const EXCESS_GREEN = { isExcessGreen: true, surelyPlant: 0.18, leastContrast: 0.03 };
const DIFFERENCE = { isExcessGreen: false, surelyPlant: 0.45, leastContrast: 0.1 };
const WEAK_DIFFERENCE = { isExcessGreen: false, surelyPlant: 0.15, leastContrast: 0.04 };

/** Best first. */
const PAIRS: [Band, Band, Omit<Index, 'bands'>][] = [
  ['nir', 'red', DIFFERENCE],
  ['nir', 'blue', DIFFERENCE],
  ['green', 'red', EXCESS_GREEN],
  ['rededge', 'red', DIFFERENCE],
  ['nir', 'green', { ...DIFFERENCE, surelyPlant: 0.55, leastContrast: 0.06 }],
];

const BANDS_FLAG = { flag: '--bands' };

export function bandsIn(text: string): Band[] {
  return text.split(',').map((word) => {
    const band = BAND_NAMES.find((name) => name === word.trim().toLowerCase());
    if (band) return band;
    throw refusal(
      'unknown-band',
      words`"${word}" is not a band: list the picture's bands in order as red, green, blue, nir or rededge, with - for one to skip${BANDS_FLAG}.`,
    );
  });
}

export function indexFor({ name, bandCount }: Picture, bands: Band[]): Index {
  if (bandCount < 2)
    throw refusal(
      'too-few-bands',
      `${name} has one band, and finding plants takes colour: export the orthomosaic with red, green and blue, or with near infrared and red.`,
    );
  if (bands.findLastIndex((band) => band !== '-') >= bandCount)
    throw refusal(
      'too-few-bands',
      words`${name} has ${bandCount} bands, not ${bands.length}: say which they are, in order${BANDS_FLAG}.`,
    );
  const twice = bands.find((band, i) => band !== '-' && bands.indexOf(band) < i);
  if (twice) throw refusal('band-twice', words`Two bands are called ${twice}: name each once${BANDS_FLAG}.`);

  const pair = PAIRS.find(([reflected, absorbed]) => bands.includes(reflected) && bands.includes(absorbed));
  if (!pair)
    throw refusal(
      'too-few-bands',
      words`These bands cannot tell plants from soil: include red with green or near infrared${BANDS_FLAG}.`,
    );
  const [reflected, absorbed, kind] = pair;
  const third = (['green', 'blue', 'rededge'] as const).find(
    (band) => band !== reflected && band !== absorbed && bands.includes(band),
  );
  return {
    bands: [bands.indexOf(reflected), bands.indexOf(absorbed), bands.indexOf(third ?? absorbed)],
    ...(kind.isExcessGreen && !third ? WEAK_DIFFERENCE : kind),
  };
}
