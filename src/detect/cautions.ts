/** What the user must know before trusting a weed map. */
import { amount, words, type Message } from '../model/message';
import type { Picture } from './model';
import type { Survey } from './survey';
import { total } from './total';

/** Past this, small weeds start to be lost. */
const COARSE_M = 0.015;
/** A plant must be about this many pixels wide to be seen. */
const PIXELS_ACROSS = 3;
const CLOSED_COVER = 0.7;
const MUCH_ROWLESS = 0.2;

export const AN_AID =
  'This is an aid: check it against the picture by eye. It was measured only on young sugar beet and potatoes, in pictures of 0.5 to 1 cm a pixel.';

/** `reliesOnRows` is for a row crop with no examples. */
export function cautionsOn(survey: Survey, { pixelM }: Picture, reliesOnRows: boolean): Message[] {
  const { cells, wave, rowlessShare, isSoilInSight } = survey;
  const cover = total(cells.leaf) / total(cells.ground);
  const sizeM = Math.max(pixelM.x, pixelM.y);
  const centimetres = (lengthM: number) => amount(Number((100 * lengthM).toPrecision(2)), 'cm');
  const cautions: Message[] = [];
  if (sizeM > COARSE_M)
    cautions.push({
      code: 'coarse-pixels',
      words: words`A pixel is ${centimetres(sizeM)} wide, so weeds under about ${centimetres(PIXELS_ACROSS * sizeM)} across are missed: fly lower to find small ones.`,
    });
  if (!isSoilInSight || cover > CLOSED_COVER)
    cautions.push({
      code: 'closed-canopy',
      words: words`Little soil is in sight, so weeds cannot be told from the crop by their place: check which band is which${{ flag: '--bands' }}, or teach it with examples.`,
    });
  if (!reliesOnRows) return cautions;
  if (!wave)
    cautions.push({
      code: 'no-rows',
      words:
        cover === 0
          ? 'No crop rows were found, and no plants.'
          : words`No crop rows were found, so every plant counts as a weed: if there is a crop, teach it with examples${{ flag: '--examples' }}.`,
    });
  else if (rowlessShare > MUCH_ROWLESS)
    cautions.push({
      code: 'rows-in-part',
      words: `No rows were found around ${Math.round(100 * rowlessShare)}% of the plants, and all of those count as weeds: check them by eye.`,
    });
  return cautions;
}
