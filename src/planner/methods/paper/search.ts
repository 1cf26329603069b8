/** The paper's method: a tour fixes each patch's entry and exit, then each patch is covered on its own. */
import { seededRandom } from '../../../geometry/random';
import type { Route } from '../../../model/route';
import type { Context } from '../../site/context';
import { transitConnector } from '../../site/transit/connector';
import { firstTour } from '../../tour/first-tour';
import { refineTour } from '../../tour/refine';
import type { SearchStep } from '../search-step';
import { coverPatch } from './cover-patch';
import { transitionsOf } from './transitions';

export function* paperSearch(context: Context): Generator<SearchStep, void, void> {
  const { site, settings } = context;
  const costs = transitionsOf(context);
  const connect = transitConnector(context);
  const tour = firstTour(costs, settings.init);
  const route = (): Route =>
    tour.slice(1).flatMap((node, i): Route => {
      const [from, entry] = costs.ends(tour[i], node);
      const cover =
        node === 0
          ? []
          : coverPatch(site.patches[node - 1], entry, costs.ends(node, tour[i + 2])[0], context);
      return [{ kind: 'transit', spray: false, points: connect(from, entry) }, ...cover];
    });

  const random = seededRandom(settings.seed);
  let version = 0;
  yield { progress: 0, version, route };
  for (const [stage, heuristic] of settings.refine.entries()) {
    for (const { progress, improved } of refineTour(tour, costs, heuristic, settings, random)) {
      if (improved) version++;
      yield { progress: (stage + progress) / settings.refine.length, version, route };
    }
  }
}
