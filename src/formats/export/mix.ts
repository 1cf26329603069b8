import { tankMix, type Mix } from '../../model/mix';
import { routeOf } from '../../planner/finish/present';
import { flightFigures } from '../../planner/finish/rehearser';
import type { Source } from './model';

export function mixOf({ job, settings, site, sorties }: Source): Mix {
  const loads = sorties.map((legs) => ({
    number: legs[0].sortie,
    drone: legs[0].drone,
    litres: flightFigures(routeOf(legs, site.plane), site, settings).litres,
  }));
  return tankMix({ job, settings, sorties: loads });
}
