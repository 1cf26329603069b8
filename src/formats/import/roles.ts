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

/** The roles of one file's layers, when the user gave it as each of `said`. Nothing to avoid is ever skipped. */
export function rolesOf(layers: Layer[], said: Use[]): Casting[][] {
  const own = layers.map((layer) => (layers.length > 1 ? roleAmong(layer, layers, said) : undefined));
  const unclaimed = said.filter((use) => !own.includes(use));
  const hasLoose = own.includes(undefined);
  return layers.map((layer, i): Casting[] => {
    const role = own[i];
    if (!role) {
      const uses = unclaimed.length > 0 ? unclaimed : [said.includes('patch') ? 'patch' : said[0]];
      const doubt = uses.includes('patch') && layers.length > 1 && isAvoided(rolesNamed(layer)[0]);
      const note = doubt
        ? `${layer.name} was taken as weeds, like the rest of its file, whatever its name suggests.`
        : undefined;
      return uses.map((use) => ({ role: use, note }));
    }
    // With no layer that is what the user said, the file's other layers must be.
    const forced = hasLoose
      ? []
      : unclaimed.filter((use) =>
          isAvoided(use)
            ? !own.some(isAvoided) && said.length === 1
            : (!isAvoided(role) && role !== 'backdrop') || own.every(isAvoided),
        );
    const castings = forced.map((use) => ({
      role: use,
      note: `${layer.name} looks like ${role}, and was taken as ${use}, since its file holds no other.`,
    }));
    if (said.includes(role as Use)) return [{ role }, ...castings];
    if (castings.length > 0) return castings;
    if (isAvoided(role)) return [{ role, note: `${layer.name} was taken as ${role}.` }];
    return [
      {
        role: 'skip',
        note: `${layer.name} was not taken as ${said.join(' or ')}, since it looks like ${role}.`,
      },
    ];
  });
}
