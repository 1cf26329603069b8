/** How Leaflet draws what is being edited: ink on white, which shows on any ground. */
import { INK } from '../../picture/looks';

export const OUTLINE = { color: INK, weight: 2, fill: false };
export const CASING = { color: '#fff', weight: 5, fillOpacity: 0.25 };
export const HANDLE = { color: INK, weight: 2, fillColor: '#fff', fillOpacity: 1 };
