/** The picture in which weeds are being found. All that works on it is in ../finder, and is loaded with the first. */
import { create } from 'zustand';
import type { Band } from '../../detect/model';
import type { Shape } from '../../model/job';
import type { Message } from '../../model/message';
import type { FinderApi, Mode, Opened, Scored } from '../../worker/finder';
import { useView } from './view';
import type { Connection } from './workers';

export interface Reading {
  file: File;
  /** Its world file and .prj. */
  sides: File[];
  crs?: string;
  bands?: Band[];
  cellM: number;
}

export interface Finder {
  /** Files that have been handed to the finder, and wait for it to load. */
  waiting?: File[];
  reading?: Reading;
  worker?: Connection<FinderApi>;
  opened?: Opened;
  /** From 0 to 1, while the picture is being read. */
  progress?: number;
  fault?: Message;
  scored?: Scored;
  /** Whether the Weeds step shows the finder. The picture stays on the map after it is left. */
  isOpen: boolean;
  mode: Mode;
  /** The least score that is taken, in hundredths. */
  cutOff: number;
  /** The patches that were last made from this picture. */
  accepted: Shape[];
}

export const NO_PICTURE: Finder = { isOpen: false, mode: 'rows', cutOff: 50, accepted: [] };
export const useFinder = create<Finder>(() => NO_PICTURE);

/** Whether the scores are on the map. */
export function useIsFinding(): boolean {
  const isInWeeds = useView((state) => state.step === 'weeds');
  return useFinder((state) => state.isOpen && !!state.scored) && isInWeeds;
}

export const findWeedsIn = (waiting: File[]): void => useFinder.setState({ waiting });

export const isTiff = ({ name }: File): boolean => /\.tiff?$/i.test(name);
export const isPictureSide = ({ name }: File): boolean => /\.(tfw|tiff?w|wld|prj)$/i.test(name);
