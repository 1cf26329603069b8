/** What each layer is for. What the file states comes first, then what the user says, and a layer's name last. */
import { boxGap, boxOfPairs } from '../../geometry/polygon';
import { NO_SPRAY } from '../../model/job';
import { positionsOf, wordsIn, type Layer, type Use } from './layer';

const NAMED: [Use, RegExp][] = [
  [NO_SPRAY, /^(nospray|buffers?|ditch(es)?|hives?|beehives?)$/],
  ['obstacle', /^(obstacles?|obstaculos?|hindernis(se)?|nofly|ponds?|trees?|poles?|pylons?|power(lines?)?)$/],
  ['patch', /weeds?$|^(patch(es)?|spots?|detections?|prescription|rx|unkraut)$/],
  ['field', /^(fields?|boundary|boundaries|bound|outline|parcels?|parcelles?)$|perce|^feld/],
];
/** Names that say nothing else, and that nobody gives to weeds. */
const OUTRIGHT =
  /^(obstacles?|hindernis(se)?|nofly(zones?)?|nospray(zones?)?|(field)?(boundary|boundaries|outline)|fields?)$/;

const ownWords = ({ name }: Layer): string[] =>
  wordsIn(
    name
      .split('/')
      .at(-1)!
      .replace(/\.\w+$/, ''),
  )
    .join(' ')
    .replace(/\bno (?=spray|fly)/, 'no')
    .split(' ');

function rolesNamed(layer: Layer): Use[] {
  const words = ownWords(layer);
  return NAMED.filter(([, pattern]) => words.some((word) => pattern.test(word))).map(([use]) => use);
}

/** For a file of which the user has said nothing. Undefined where nothing tells. */
export function guessedRole(layer: Layer): Use | 'backdrop' | undefined {
  const { role, raster, features } = layer;
  if (role) return role;
  if (raster) return raster.look === 'photo' ? 'backdrop' : 'patch';
  const named = rolesNamed(layer);
  if (named.includes('patch')) return 'patch';
  return (
    named.at(0) ??
    (features[0].points.length > 0 ? 'patch' : features[0].lines.length > 0 ? 'obstacle' : undefined)
  );
}

const isAvoided = (use?: string): boolean => use === 'obstacle' || use === NO_SPRAY;

/** A pond lies in its field, and a field that is called Pond lies beside the others. */
function liesInAnother(layer: Layer, layers: Layer[]): boolean {
  const boxFor = ({ features }: Layer) => boxOfPairs(features.flatMap(positionsOf));
  return layers.some(
    (other) => other !== layer && !other.raster && boxGap(boxFor(layer), boxFor(other)) === 0,
  );
}

function roleAmong(layer: Layer, layers: Layer[], said: Use[]): Use | 'backdrop' | undefined {
  if (layer.role || layer.raster?.look === 'photo') return guessedRole(layer);
  // A file that is given for several roles has only its layers' names to tell them apart.
  if (said.length > 1) return guessedRole(layer);
  const named = rolesNamed(layer);
  if (OUTRIGHT.test(ownWords(layer).join(''))) return named[0];
  if (said[0] !== 'field' || named.includes('field')) return undefined;
  const guess = guessedRole(layer);
  return guess === 'patch' || liesInAnother(layer, layers) ? guess : undefined;
}

export interface Casting {
  role: Use | 'backdrop' | 'skip';
  note?: string;
}

const skipped = ({ name }: Layer, role: string, said: Use[]): Casting => ({
  role: 'skip',
  note: `${name} was not taken as ${said.join(' or ')}, since it looks like ${role}.`,
});

function asSaid(layer: Layer, role: Use, isAmongOthers: boolean): Casting {
  if (layer.role && layer.role !== role)
    return {
      role,
      note: `${layer.name} marks its shapes as ${layer.role}, but they were taken as ${role}, as given.`,
    };
  const isDoubtful = isAmongOthers && role === 'patch' && isAvoided(rolesNamed(layer)[0]);
  const note = `${layer.name} was taken as weeds, like the rest of its file, whatever its name suggests.`;
  return isDoubtful ? { role, note } : { role };
}

/** The roles of one file's layers, when the user gave it as each of `said`. Nothing to avoid is ever skipped. */
export function rolesOf(layers: Layer[], said: Use[]): Casting[][] {
  const isOneOfMany = layers.length > 1;
  const own = layers.map((layer) =>
    isOneOfMany || (layer.role && said.length > 1) ? roleAmong(layer, layers, said) : undefined,
  );
  const unclaimed = said.filter((use) => !own.includes(use));
  // Layers that tell nothing are whatever the others are not.
  const forTheRest = unclaimed.length > 0 ? unclaimed : [said.includes('patch') ? 'patch' : said[0]];
  const lacking = own.includes(undefined) ? [] : unclaimed;
  return layers.map((layer, i): Casting[] => {
    const role = own[i];
    if (!role) return forTheRest.map((use) => asSaid(layer, use, isOneOfMany));
    if (isAvoided(role)) {
      const other = lacking.find(isAvoided);
      // A no-spray zone may be flown over, so an obstacle never becomes one.
      const use = other === 'obstacle' ? other : role;
      const also: Casting[] = other === NO_SPRAY ? [{ role: other }] : [];
      return [
        { role: use, ...(!said.includes(use as Use) && { note: `${layer.name} was taken as ${use}.` }) },
        ...also,
      ];
    }
    if (said.includes(role as Use)) return [{ role }];
    const wanted =
      role === 'backdrop' ? undefined : lacking.find((use) => !isAvoided(use) || !own.some(isAvoided));
    if (!wanted) return [skipped(layer, role, said)];
    return [
      { role: wanted, note: `${layer.name} looks like ${role}, but was taken as ${wanted}, as given.` },
    ];
  });
}
