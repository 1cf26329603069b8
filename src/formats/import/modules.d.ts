declare module 'shpjs' {
  export function parseShp(shp: ArrayBuffer): unknown[];
  export function parseDbf(dbf: DataView, encoding?: string): Record<string, unknown>[];
}
declare module 'proj4js-definitions' {
  const definitions: [code: string, definition: string][];
  export default definitions;
}
