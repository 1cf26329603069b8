/** What points and lines are widened to unless the user says otherwise. The page shows these without loading the readers. */
export const POINT_RADIUS_M = 0.5;
export const LINE_WIDTH_M = 2;
