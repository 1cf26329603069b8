/** Small GeoJSON files, for browser tests and benchmarks. */
export const square = (lon, lat, size) => [
  [
    [lon, lat],
    [lon + size, lat],
    [lon + size, lat + size],
    [lon, lat + size],
    [lon, lat],
  ],
];
export const feature = (properties, coordinates, type = 'Polygon') => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
export const collection = (...features) => JSON.stringify({ type: 'FeatureCollection', features });
