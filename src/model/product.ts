/** What goes into the tank besides water. */

export const ACRE_HA = 0.40468564224;
export const GALLON_L = 3.785411784;
export const POUND_KG = 0.45359237;

/** Each unit of a label rate, as litres or kilograms of product for a hectare or for a litre of spray. */
export const RATE_UNITS = {
  'L/ha': { measure: 'L', per: 'ha', factor: 1 },
  'mL/ha': { measure: 'L', per: 'ha', factor: 0.001 },
  'kg/ha': { measure: 'kg', per: 'ha', factor: 1 },
  'g/ha': { measure: 'kg', per: 'ha', factor: 0.001 },
  'fl oz/acre': { measure: 'L', per: 'ha', factor: GALLON_L / 128 / ACRE_HA },
  'pt/acre': { measure: 'L', per: 'ha', factor: GALLON_L / 8 / ACRE_HA },
  'qt/acre': { measure: 'L', per: 'ha', factor: GALLON_L / 4 / ACRE_HA },
  'gal/acre': { measure: 'L', per: 'ha', factor: GALLON_L / ACRE_HA },
  'oz/acre': { measure: 'kg', per: 'ha', factor: POUND_KG / 16 / ACRE_HA },
  'lb/acre': { measure: 'kg', per: 'ha', factor: POUND_KG / ACRE_HA },
  '% v/v': { measure: 'L', per: 'L', factor: 0.01 },
} as const;
export type RateUnit = keyof typeof RATE_UNITS;

export const MOST_PRODUCTS = 20;
export const MOST_RATE = 100_000;

/** As its label has it, so that the rate is never rounded by a change of units. */
export interface Product {
  name: string;
  /** Its authorisation or registration number. */
  registration?: string;
  rate: number;
  unit: RateUnit;
}
