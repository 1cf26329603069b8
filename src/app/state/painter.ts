import type { Remote } from 'comlink';
import type { PainterApi } from '../../worker/painter';
import { messageOf } from '../words';
import { setView } from './view';
import { connected, type Connection } from './workers';

let painter: Connection<PainterApi> | undefined;

/** Gives nothing if the painter fails, which the user is told; the next question starts another. */
export async function askPainter<Result>(
  question: (api: Remote<PainterApi>) => Promise<Result>,
): Promise<Result | undefined> {
  painter ??= connected(
    new Worker(new URL('../../worker/painter.ts', import.meta.url), { type: 'module' }),
    'map',
  );
  try {
    return await painter.ask(question);
  } catch (error) {
    painter?.end();
    painter = undefined;
    setView({ notice: messageOf(error) });
  }
}
