import type { Region } from '../geometry/polygon';
import type { Site } from '../planner/site/context';
export const noSprayOf = (site: Site): Region => (site as { noSpray?: Region }).noSpray ?? [];
