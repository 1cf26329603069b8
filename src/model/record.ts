/** The record of a job's spraying. What the law asks for differs by country, so none of it is required. */

/** What the user writes, and the name of each. */
export const RECORD_TEXTS = {
  date: 'Date',
  customer: 'Customer',
  place: 'Place',
  crop: 'Crop',
  stage: 'Growth stage',
  target: 'Target',
  pilot: 'Pilot',
  certificate: 'Certificate',
  weather: 'Weather',
  notes: 'Notes',
} as const;
export type RecordText = keyof typeof RECORD_TEXTS;
export const RECORD_KEYS = Object.keys(RECORD_TEXTS) as RecordText[];

export const SPRAYED_SOURCES = ['logs', 'marks', 'logs and marks'] as const;

/** What a review found. */
export interface Sprayed {
  source: (typeof SPRAYED_SOURCES)[number];
  /** Ground that was swept, counted once. */
  areaM2: number;
  litres: number;
  /** ISO 8601, in the time zone of the computer that read the logs. */
  start?: string;
  end?: string;
}

export interface SprayRecord extends Partial<Record<RecordText, string>> {
  /** Without it, the record gives the plan's figures and says so. */
  sprayed?: Sprayed;
}

export const RECORD_CAUTION = 'Check this record against what your own authority requires.';

export const SOURCE_WORDS = {
  plan: 'the plan, not from a flight',
  logs: 'flight logs',
  marks: 'sorties marked as flown',
  'logs and marks': 'flight logs, and sorties marked as flown',
};
