/** Which features of a weed map or prescription are to be sprayed. A zone at rate 0 never is in silence. */
import { InputError, refusal } from '../../model/errors';
import { words, type Words } from '../../model/message';
import { truthOf } from '../properties';
import { textOf, wordsIn, type Feature, type Layer } from './layer';
import { amountOf, EVERY_FEATURE, parseRule } from './rule';

/** A word of a rate column's name, which a .dbf may have cut at ten letters. */
const RATE_WORD = new RegExp(
  `^(${[
    '(tgt|trgt|target|app|appl|applied|rx|spray|prod|product|set|vra?)?rates?|rx|vra|dn|gridcode|setpoint|sollwert',
    'dos(e|es|is|age|agem|aggio|ering|ierung)|dawka|davka|dozis|doza|annos|giva|tasa|taxa|taux|vazao|norma',
    '\\p{L}*menge|aufwand\\p{L}*|hoeveelh\\p{L}*|afgifte|m(ae|æ|a)ngde?|quantit\\p{L}*|cantidad|prescri\\p{L}*',
    'норма|доза|дозировка|расход|\\p{L}*(施药|施用|喷洒|散布|用)量|(l|lt|ml|kg|g|gal|oz|lb|lbs)(per)?(ha|ac|acre)|gpa|lph',
  ].join('|')})$`,
  'u',
);
const PER_AREA = /(\p{L}\s*\/\s*|\bper )(ha|ac|acre|m2|m²|га|mu|亩)(?!\p{L})|\bgpa\b/iu;
/** Rates of something else than spray. */
const OTHER_RATE = /^(error|growth|sample|sampling|frame|success|detection|interest|climb|yaw|birth|death)$/;
/** Columns that hold zeros for other reasons. */
const PLAINLY_NO_RATE =
  /^(\p{L}?id|objectid|oid|uid|index|idx|row|col|column|no|nr|num|number|name|x|y|z|area|leng|length|perimeter|alt|altitude|elev|elevation|height|heading|bearing|speed|time|date|year|stroke|fill|opacity|icon|label|scale|visibility|extrude|tessellate|order|buffer|downwind|excluded|unchecked)$/u;
/** Columns whose zero usually names a kind. They are worth a word, and not a question. */
const KIND = /^(class|classid|cls|category|cat|type|species|code|cluster|conf|confidence|score)$/;

export interface Chosen {
  kept: Feature[];
  /** Those left out because nothing is to be sprayed on them. */
  zeros: Feature[];
}

interface Column {
  key: string;
  /** How many features hold a zero, and how many more than that. */
  zeros: number;
  positives: number;
  /** The words for true and for false, in a column that holds nothing else. */
  truths?: [yes: string, no: string];
  /** Whether it names a rate, may be one, or is most likely none. */
  guess: 'rate' | 'ask' | 'mention' | 'none';
}

/** A prescription has few rates, or many zones at zero. */
const MOST_ZONES = 20;
const MANY_ZEROS = 0.2;

function columnOf(key: string, features: Feature[]): Column {
  const values = features.map(({ properties }) => properties[key]).filter((value) => textOf(value) !== '');
  const isSwitch =
    values.every((value) => truthOf(value) !== undefined) &&
    values.some((value) => Number.isNaN(amountOf(value)));
  const numbers = values
    .map((value) => (isSwitch ? Number(truthOf(value)) : amountOf(value)))
    .filter(Number.isFinite);
  const zeros = numbers.filter((number) => number === 0).length;
  const positives = numbers.filter((number) => number > 0).length;
  const parts = wordsIn(key);
  const says = (pattern: RegExp): boolean => parts.some((word) => pattern.test(word));
  const distinct = new Set(numbers).size;
  function guess(): Column['guess'] {
    if (numbers.length === 0) return 'none';
    const isNamed = says(RATE_WORD) || RATE_WORD.test(parts.slice(-2).join('')) || PER_AREA.test(key);
    if (isNamed && !isSwitch && !says(OTHER_RATE) && !/^(id|unit|units|uom|no|nr)$/.test(parts.at(-1)!))
      return 'rate';
    if (values.some((value) => !Number.isNaN(amountOf(value)) && PER_AREA.test(textOf(value)))) return 'rate';
    const isCount =
      distinct > 2 &&
      distinct === numbers.length &&
      numbers.every((number) => Number.isInteger(number) && number < distinct);
    if (zeros === 0 || positives === 0 || isCount || says(PLAINLY_NO_RATE)) return 'none';
    const looksLikeZones =
      features.some(({ polygons, lines }) => polygons.length + lines.length > 0) &&
      (distinct <= MOST_ZONES || zeros >= MANY_ZEROS * numbers.length);
    return looksLikeZones && !says(KIND) ? 'ask' : 'mention';
  }
  const wordsFor = (truth: boolean): string =>
    [
      ...new Set(
        values.filter((value) => truthOf(value) === truth).map((value) => textOf(value).toLowerCase()),
      ),
    ].join('|');
  return {
    key,
    zeros,
    positives,
    guess: guess(),
    ...(isSwitch && { truths: [wordsFor(true), wordsFor(false)] }),
  };
}

/** The likelier first. True may as well mean "leave" as "spray". */
const rulesFor = ({ key, truths }: Column): string[] =>
  truths?.map((word) => `${key}=${word}`) ?? [`${key}>0`];

export const keysOf = (features: Feature[]): string[] => [
  ...new Set(features.flatMap(({ properties }) => Object.keys(properties))),
];

/** The user must say whether a column is a rate. `rules` are the answers to choose from. */
export class RateInDoubt extends InputError {
  readonly layer: Layer;
  readonly rules: string[];
  constructor(layer: Layer, rules: string[], said: string) {
    const [rule] = rules;
    super({
      code: 'rate-in-doubt',
      words: words`${said}: take the features with ${rule}${{ flag: `--where '${rule}'` }}, or all of them${{ flag: `--where ${EVERY_FEATURE}` }}.`,
    });
    this.layer = layer;
    this.rules = [...rules, EVERY_FEATURE];
  }
}

function byRule({ name, features, isTextInDoubt }: Layer, where: string, notes: Words[]): Chosen {
  const rule = parseRule(where);
  const keys = keysOf(features);
  const key = keys.find((other) => other.toLowerCase() === rule.attribute.toLowerCase());
  const texts = new Set(key ? features.map(({ properties }) => textOf(properties[key]).toLowerCase()) : []);
  const unmet = [...(key ? [] : [rule.attribute]), ...rule.wanted.filter((word) => !texts.has(word))];
  if (isTextInDoubt && unmet.some((word) => /[^ -~]/.test(word)))
    throw refusal(
      'code-page',
      `${name} does not say which code page its text is in, so ${where} cannot be tested: save it with the UTF-8 encoding, or name the code page in a .cpg file beside it.`,
    );
  if (!key)
    throw new InputError(
      `${name} has no attribute ${rule.attribute}: use one of ${keys.slice(0, 12).join(', ') || 'none, since it has none'}.`,
    );
  const kept = features.filter(({ properties }) => rule.holds(properties[key]));
  if (kept.length < features.length)
    notes.push(
      `${features.length - kept.length} features of ${name} were left out, since they fail ${where}.`,
    );
  const failed = features.filter(({ properties }) => !rule.holds(properties[key]));
  return { kept, zeros: zerosAmong(failed, key, features) };
}

/** Negative rates are marks for no data. */
const isOff = ({ properties }: Feature, key: string): boolean =>
  amountOf(properties[key]) <= 0 || truthOf(properties[key]) === false;

/** Of the features that fail a rule, only those at rate 0 spare their ground: another species does not. */
function zerosAmong(failed: Feature[], key: string, features: Feature[]): Feature[] {
  const mayBeRate = !wordsIn(key).some((word) => KIND.test(word) || PLAINLY_NO_RATE.test(word));
  const isRate = (other: string): boolean => columnOf(other, features).guess === 'rate';
  const rates = keysOf(features).filter(isRate);
  const isRuled = mayBeRate || rates.includes(key);
  return failed.filter(
    (feature) =>
      (isRuled && isOff(feature, key)) || (rates.length > 0 && rates.every((rate) => isOff(feature, rate))),
  );
}

function byRate(layer: Layer, rates: Column[], notes: Words[]): Chosen {
  const { name, features } = layer;
  // A column of zeros beside one with rates is an unused product.
  const used = rates.some(({ positives }) => positives > 0)
    ? rates.filter(({ positives }) => positives > 0)
    : rates;
  const keys = used.map(({ key }) => key);
  const disputed = (feature: Feature): boolean =>
    keys.some((key) => isOff(feature, key)) && keys.some((key) => amountOf(feature.properties[key]) > 0);
  if (features.some(disputed))
    throw new RateInDoubt(
      layer,
      used.flatMap(rulesFor),
      `${name} has the rates ${keys.slice(0, 5).join(' and ')}, which are 0 in different places`,
    );
  const isDry = (feature: Feature): boolean => keys.some((key) => isOff(feature, key));
  const kept = features.filter((feature) => !isDry(feature));
  if (kept.length < features.length)
    notes.push(
      `${features.length - kept.length} features of ${name} were left out, since their ${keys[0]} is 0.`,
    );
  const blank = kept.filter(({ properties }) => keys.every((key) => Number.isNaN(amountOf(properties[key]))));
  if (blank.length > 0)
    notes.push(
      `${blank.length} features of ${name} have no ${keys[0]}, and were taken; the rule ${keys[0]}>0 leaves them out.`,
    );
  return { kept, zeros: features.filter(isDry) };
}

/** Fields that are their own weeds are to be sprayed all over, so their columns get a note and not a question. */
export function weedFeatures(
  layer: Layer,
  where: string | undefined,
  notes: Words[],
  isField: boolean,
): Chosen {
  const { name, features } = layer;
  if (where === EVERY_FEATURE) return { kept: features, zeros: [] };
  if (where) return byRule(layer, where, notes);
  const columns = keysOf(features).map((key) => columnOf(key, features));
  const guessed = (guess: Column['guess']): Column[] => columns.filter((column) => column.guess === guess);
  const rates = guessed('rate');
  const zerosOf = ({ key, zeros, truths }: Column): string =>
    `${key} is ${truths?.[1] ?? 0} in ${zeros} of the ${features.length} features of ${name}`;
  const doubts = guessed('ask');
  if (rates.length === 0 && doubts.length > 0 && !isField)
    throw new RateInDoubt(
      layer,
      doubts.flatMap(rulesFor),
      `${zerosOf(doubts[0])}, and may ${doubts[0].truths ? 'say what to spray' : 'be a rate'}`,
    );
  // A rate with zeros of its own settles what the other numbers are.
  const isSettled = rates.some(({ zeros }) => zeros > 0);
  const mentions = [...doubts, ...guessed('mention')].filter(({ truths }) => truths ?? !isSettled);
  for (const column of mentions.slice(0, 3))
    notes.push(
      column.truths
        ? `${zerosOf(column)}, which was ignored; if it says what to spray, use the rule ${rulesFor(column)[0]}.`
        : `${zerosOf(column)}, and they were taken; if it is a rate, use the rule ${column.key}>0.`,
    );
  return rates.length > 0 ? byRate(layer, rates, notes) : { kept: features, zeros: [] };
}
