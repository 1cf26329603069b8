import { toRadians } from './math';
import type { Point } from './point';

/** WGS 84 degrees, longitude first. */
export type LonLat = [lon: number, lat: number];

export interface Plane {
  toMetres: (position: LonLat) => Point;
  toDegrees: (point: Point) => LonLat;
}

const RADIUS_M = 6378137;
const ECCENTRICITY = 0.08181919084262149;
const E2 = ECCENTRICITY * ECCENTRICITY;

export const wrapDegrees = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);
const isometric = (lat: number): number =>
  Math.asinh(Math.tan(lat)) - ECCENTRICITY * Math.atanh(ECCENTRICITY * Math.sin(lat));
/** Hundredths of a millimetre, so that engines' last bits do not reach the planner. */
const snapped = (metres: number): number => Math.round(metres * 1e5) / 1e5;

/**
 * A conformal plane that touches the ellipsoid at `centre`: Gauss's sphere, then stereographic.
 * Lengths are true within a part in a million up to 12 km from the centre.
 */
export function planeAt(centre: LonLat): Plane {
  const lat0 = toRadians(centre[1]);
  const diameterM = (2 * RADIUS_M * Math.sqrt(1 - E2)) / (1 - E2 * Math.sin(lat0) ** 2);
  const stretch = Math.sqrt(1 + (E2 * Math.cos(lat0) ** 4) / (1 - E2));
  const sin0 = Math.sin(lat0) / stretch;
  const cos0 = Math.sqrt(1 - sin0 * sin0);
  const shift = Math.atanh(sin0) - stretch * isometric(lat0);

  return {
    toMetres([lon, lat]) {
      const height = stretch * isometric(toRadians(lat)) + shift;
      const sinLat = Math.tanh(height);
      const cosLat = 1 / Math.cosh(height);
      const east = stretch * toRadians(wrapDegrees(lon - centre[0]));
      const k = diameterM / (1 + sin0 * sinLat + cos0 * cosLat * Math.cos(east));
      return {
        x: snapped(k * cosLat * Math.sin(east)),
        y: snapped(k * (cos0 * sinLat - sin0 * cosLat * Math.cos(east))),
      };
    },
    toDegrees({ x, y }) {
      const u = x / diameterM;
      const v = y / diameterM;
      const up = 1 - u * u - v * v;
      const outward = up * cos0 - 2 * v * sin0;
      const height = Math.asinh((up * sin0 + 2 * v * cos0) / Math.hypot(outward, 2 * u));
      const target = (height - shift) / stretch;
      // The isometric latitude on a sphere, found by repeating: each round leaves a 150th of the error.
      let spherical = target;
      for (let i = 0; i < 5; i++)
        spherical = target + ECCENTRICITY * Math.atanh(ECCENTRICITY * Math.tanh(spherical));
      const lat = Math.atan(Math.sinh(spherical));
      const lon = centre[0] + (Math.atan2(2 * u, outward) / stretch) * (180 / Math.PI);
      return [wrapDegrees(lon), lat * (180 / Math.PI)];
    },
  };
}

/** The plane through the middle of some positions, which may straddle longitude 180. */
export function planeThrough(positions: readonly LonLat[]): Plane {
  const [firstLon] = positions[0];
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const [lon, lat] of positions) {
    const fromFirst = wrapDegrees(lon - firstLon);
    west = Math.min(west, fromFirst);
    east = Math.max(east, fromFirst);
    south = Math.min(south, lat);
    north = Math.max(north, lat);
  }
  return planeAt([wrapDegrees(firstLon + (west + east) / 2), (south + north) / 2]);
}
