/** The same on the map and on the job sheet. None is green, which is weeds, or red, which is missed. */
const SORTIE_COLOURS = ['#1565c0', '#c77700', '#a12a80', '#00838f', '#6741d9', '#7a5230', '#37474f'];

export const sortieColour = (number: number): string => SORTIE_COLOURS[(number - 1) % SORTIE_COLOURS.length];
