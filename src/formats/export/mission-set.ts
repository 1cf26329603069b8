/** A plan's missions for one autopilot: rehearsed, checked, and with what the pilot must know. */
import { itemsOf, wiringOf, type Item } from '../../flight/items';
import type { Rehearsal } from '../../flight/rehearse';
import { durationS, lineBetween } from '../../flight/track';
import { refusal } from '../../model/errors';
import { amount, words, type Words } from '../../model/message';
import { rehearseSorties, tryOutOf, type Aircraft } from '../../planner/try-out';
import { minutes, percent } from '../units';
import { fenceFor, type Fence } from './fence';
import { heightNote, NEVER_FLOWN, type Source } from './model';
import type { Setup } from './parameters';

type Autopilot = Aircraft['autopilot'];

const MEMORY = {
  ardupilot: { mostItems: 650, mostFencePoints: 70 },
  px4: { mostItems: 500, mostFencePoints: 64 },
};
/** With less room than this between the track and the fence, an error of position may breach it. */
const ROOMY_M = 2;

export interface MissionSet {
  missions: { name: string; items: Item[] }[];
  fence?: Fence;
  setup: Setup;
  notes: Words[];
}

/** Refuses what is unsafe. For a plan that was made for another drone, says what this one would do. */
function rehearsalNotes(
  { site, settings }: Source,
  rehearsals: Rehearsal[],
  aircraft: Required<Aircraft>,
): Words[] {
  const { name } = rehearsals[0].firmware;
  const found = tryOutOf(rehearsals, site, settings);
  const mend = aircraft.autopilot === 'px4' ? { autopilot: aircraft.autopilot } : aircraft;
  const again = words`plan again for ${name}${{ flag: `--autopilot ${aircraft.autopilot}${aircraft.sprayBy === settings.sprayBy ? '' : ` --spray-by ${aircraft.sprayBy}`}` }}`;
  if (found.wetsZoneAt)
    throw refusal(
      'wets-zone',
      words`As ${name} flies it, this plan sprays a no-spray zone or its buffer: ${again}.`,
      { at: found.wetsZoneAt, mend },
    );
  const isIdeal = settings.autopilot === 'ideal';
  const strays = words`strays ${amount(found.strayM, 'm', 2)} into a margin`;
  if (found.strayM > 0 && !isIdeal)
    throw refusal('strays', words`As ${name} flies this plan, the drone ${strays}: ${again}.`, { mend });
  if (settings.autopilot === aircraft.autopilot && settings.sprayBy === aircraft.sprayBy) return [];

  const sorties = (numbers: number[]): string =>
    `${numbers.length > 1 ? 'Sorties' : 'Sortie'} ${numbers.join(', ')}`;
  const notes: Words[] = [
    words`This plan was made for ${isIdeal ? 'an ideal drone' : 'another autopilot or pump'}. Rehearsed on ${name}, it sweeps ${percent(found.coverage)} of the weeds, takes ${minutes(found.timeS)} and uses ${amount(found.litres, 'L', 2)}: ${again}.`,
  ];
  const longest = `the longest sortie takes ${minutes(found.longestSortieS)}`;
  if (found.overBattery.length > 0)
    notes.push(`${sorties(found.overBattery)} would outlast the battery, and must not be flown: ${longest}.`);
  else
    notes.push(
      settings.enduranceMin === null
        ? `No battery time is set, and ${longest}.`
        : `The battery lasts: ${longest}.`,
    );
  if (found.overTank.length > 0)
    notes.push(`${sorties(found.overTank)} would empty the tank before the end.`);
  if (found.strayM > 0) notes.push(words`The drone ${strays}.`);
  return notes;
}

function fenceNotes(fence: Fence | undefined, name: string, mostPoints: number): Words[] {
  if (!fence)
    return [
      `No geofence of ${mostPoints} points holds the flown track and keeps it off the obstacles, so the ${name} missions have none.`,
    ];
  if (fence.roomM >= ROOMY_M) return [];
  return [
    words`The fence leaves only ${amount(fence.roomM, 'm', 2)} of room beside the flown track, so a larger error of position would breach it: widen the margins for more.`,
  ];
}

export function missionSet(source: Source, autopilot: Autopilot): MissionSet {
  const { settings, sorties, legs, site, options } = source;
  const { mostItems, mostFencePoints } = MEMORY[autopilot];
  const isPx4 = autopilot === 'px4';
  const sprayBy = (!isPx4 && options.sprayBy) || settings.sprayBy;
  const wiring = wiringOf(isPx4 ? 'actuator' : sprayBy, options.sprayOutput);
  const rehearsals = rehearseSorties(source, site, { autopilot, sprayBy });
  const { name, radiusM } = rehearsals[0].firmware;
  const limit = (!isPx4 && settings.maxItems) || mostItems;
  const missions = rehearsals.map(({ mission }, i) => {
    const items = itemsOf(mission, {
      plane: site.plane,
      speedMps: settings.speedMps,
      wiring,
      radiusM: isPx4 ? radiusM : 0,
    });
    if (items.length + 1 > limit) {
      const isOwn =
        settings.autopilot === 'ideal' || (settings.autopilot === autopilot && settings.sprayBy === sprayBy);
      throw refusal(
        'too-many-items',
        words`Sortie ${i + 1} has ${items.length + 1} mission items, and ${name} holds ${limit}: plan again ${isOwn ? '' : 'for this autopilot and pump, '}with that limit${{ flag: `--max-items ${limit}` }}.`,
        { mend: { maxItems: limit, ...(!isOwn && { autopilot, sprayBy }) } },
      );
    }
    const number = String(i + 1).padStart(Math.max(2, String(sorties.length).length), '0');
    return { items, name: `sortie-${number}${sorties[i][0].drone ? `-drone-${sorties[i][0].drone}` : ''}` };
  });
  const fence = fenceFor(
    site,
    rehearsals.flatMap(({ track }) => lineBetween(track, 0, durationS(track))),
    mostFencePoints,
  );
  const notes = [
    NEVER_FLOWN,
    ...rehearsalNotes(source, rehearsals, { autopilot, sprayBy }),
    ...heightNote(legs),
    ...fenceNotes(fence, name, mostFencePoints),
    ...(limit > mostItems
      ? [`${name} holds ${mostItems} items unless missions are stored on its SD card.`]
      : []),
    ...(settings.drones > 1 ? ["The drones' paths are not deconflicted."] : []),
  ];
  return { missions, fence, notes, setup: { settings, wiring, radiusM, isFenced: fence !== undefined } };
}
