/** After a fast leg the drone runs wide of the next. This moves the legs so that the track, not the line, covers the weeds. */
import { lineBetween, type Track } from '../../../../flight/track';
import { clamp, lastAtOrBelow, sum } from '../../../../geometry/math';
import type { Joint } from '../model';
import { dotsLeft, fit, leastShortfallM, stripsOf } from './fit';
import { legsFor, ZONE_PRICE_M, type Path } from './path';
import { applyEdit, canFly, chainsOf, dotsOf, endsOf, legsIn } from './straighten';
import { acrossM, alongM, holds, stripOf, type Dot } from './strip';

const AIMS = 2;
/** The waypoints on either side of a leg's own that may give way. */
const SPARE_WAYPOINTS = 2;

/** Each dot of a leg is moved against the track's offset beside it, as far as the overlap does not absorb that. */
function offsetDots(path: Path, leg: number, track: Track, absorbedM: number, origins: Map<Dot, Dot>): void {
  const strip = stripOf(path.points[leg], path.points[leg + 1]);
  const line = lineBetween(track, track.reachedS[leg], track.reachedS[leg + 1]);
  const stationsM = line.map((point) => alongM(strip, point));
  for (const dot of path.legs[leg].dots) {
    const origin = origins.get(dot) ?? dot;
    const offM = acrossM(strip, line[Math.max(0, lastAtOrBelow(stationsM, alongM(strip, origin)))]);
    const byM = offM - clamp(offM, -absorbedM, absorbedM);
    if (byM !== 0 && origin === dot) origins.set(dot, { ...dot });
    dot.x = origin.x + byM * strip.wayY;
    dot.y = origin.y - byM * strip.wayX;
  }
}

export function aim(path: Path, absorbedM: number, joint: Joint): void {
  const { points, legs } = path;
  const radiusM = joint.settings.widthM / 2;
  const origins = new Map<Dot, Dot>();
  for (let round = 0; round < AIMS; round++) {
    const track = joint.prices.flight.firmware!.fly(points.map((at) => ({ at, heightM: 0 })));
    legs.forEach((_, i) => offsetDots(path, i, track, absorbedM, origins));
    for (let i = 0; i < legs.length; i++) {
      const strip = stripOf(points[i], points[i + 1]);
      if (legs[i].dots.every((dot) => holds(strip, dot, radiusM))) continue;
      const first = Math.max(0, i - SPARE_WAYPOINTS);
      const last = Math.min(points.length - 1, i + 2 + SPARE_WAYPOINTS);
      const edit = { windows: [{ first, last, between: points.slice(first + 1, last) }] };
      const chains = chainsOf(path, edit);
      const dots = dotsOf(legsIn(path, edit));
      const missedM = (): number => {
        const strips = stripsOf(chains);
        return sum(dots, (dot) => leastShortfallM(dot, strips, radiusM));
      };
      const beforeM = missedM();
      fit(chains, dots, dotsLeft(dots, stripsOf(chains), radiusM), radiusM, () => true);
      if (missedM() >= beforeM || !canFly(chains, joint)) continue;
      const made = legsFor(endsOf(chains), dots, joint);
      if (made.every(({ priceM }) => priceM < ZONE_PRICE_M)) applyEdit(path, edit, chains, made);
    }
  }
}
