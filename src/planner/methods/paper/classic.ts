import { minBy } from '../../../geometry/math';
import { routeLength, type Route } from '../../../model/route';
import type { Router } from '../../site/transit/router';
import { bothWays, type Block, type Lane, type Mark } from './block';
import { headlandLeg, laneLeg, move, moveM } from './moves';

/** The lap, then the lanes in zigzag from an outermost one, then back. A hole is lapped when first met. */
export function classicTour({ lanes }: Block, start: Mark, router: Router): Route {
  function zigzag(first?: Lane): Route {
    const route = [headlandLeg(start, start.loop.lengthM)];
    const lapped = new Set([start.loop]);
    const lap = (mark: Mark): Route =>
      lapped.has(mark.loop) ? [] : (lapped.add(mark.loop), [headlandLeg(mark, mark.loop.lengthM)]);
    let here = start;
    let left = bothWays(lanes);
    for (let lane = first; lane;) {
      const [from, to] = lane;
      route.push(move(here, from, router), ...lap(from), laneLeg(from, to), ...lap(to));
      here = to;
      left = left.filter(([end]) => end !== from && end !== to);
      const onLoop = left.filter(([end]) => end.loop === to.loop);
      lane = minBy(onLoop.length > 0 ? onLoop : left, ([end]) => moveM(to, end, router));
    }
    return [...route, move(here, start, router)];
  }
  if (lanes.length === 0) return zigzag();
  return minBy(bothWays([lanes[0], lanes[lanes.length - 1]]).map(zigzag), routeLength);
}
