/** Opens some files in the importer, and assembles a job from them whenever the choices change. */
import { proxy, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Description } from '../../formats/import/describe';
import type { Choice } from '../../formats/import/shapes';
import { type Role } from '../../model/job';
import type { ImporterApi } from '../../worker/importer';
import { useDocument } from '../state/document';
import { setView, type Backdrop } from '../state/view';
import { connected, type Connection } from '../state/workers';
import { wordsOf } from '../words';
import { firstRule } from './LayerChoice';

interface Request {
  choices: Choice[];
  pick?: number;
}

interface Answer {
  to: Request;
  outcome: Awaited<ReturnType<ImporterApi['assemble']>> & { backdrop?: Backdrop };
}

async function outcomeOf(
  api: Remote<ImporterApi>,
  { choices, pick }: Request,
  report: (share: number) => void,
): Promise<Answer['outcome']> {
  const outcome = await api.assemble(useDocument.getState().job, choices, pick, proxy(report));
  const index = choices.findIndex((choice) => choice.role === 'backdrop');
  if (index < 0 || !('job' in outcome)) return outcome;
  const { picture, corners } = await api.backdrop(index, choices[index]);
  return { ...outcome, backdrop: { url: URL.createObjectURL(picture), corners } };
}

function firstChoices(layers: Description[], role?: Role): Choice[] {
  let hasField =
    layers.some((layer) => layer.role === 'field') ||
    (layers.length === 1 && useDocument.getState().job.fields.length > 0);
  return layers.map((layer) => {
    const asked = layers.length === 1 && layer.kind !== 'photo' ? role : undefined;
    const taken = asked ?? layer.role ?? role ?? (hasField ? 'patch' : 'field');
    hasField ||= taken === 'field';
    return { role: taken, ...(layer.kind === 'raster' && { where: firstRule(layer.attributes[0]) }) };
  });
}

export function useImporter(files: File[], role?: Role) {
  const [opened, setOpened] = useState<{ importer: Connection<ImporterApi>; layers: Description[] }>();
  const [request, setRequest] = useState<Request>({ choices: [] });
  const [answer, setAnswer] = useState<Answer>();
  const [progress, setProgress] = useState<number>();

  useEffect(() => {
    const importer = connected<ImporterApi>(
      new Worker(new URL('../../worker/importer.ts', import.meta.url), { type: 'module' }),
      'importer',
    );
    importer
      .ask((api) =>
        api.open(
          files,
          proxy((share: number) => setProgress(share)),
        ),
      )
      .then(
        (layers) => {
          setOpened({ importer, layers });
          setRequest({ choices: firstChoices(layers, role) });
        },
        (error: unknown) => setView({ upload: undefined, notice: wordsOf(error) }),
      );
    return importer.end;
  }, [files, role]);

  useEffect(() => {
    if (!opened) return;
    let wanted = true;
    const timer = setTimeout(() => {
      void opened.importer
        .ask((api) => outcomeOf(api, request, (share) => setProgress(share)))
        .catch((error: unknown) => ({ fault: wordsOf(error), layer: -1 }))
        .then((outcome) => wanted && setAnswer({ to: request, outcome }));
    }, 200);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [opened, request]);

  return {
    layers: opened?.layers ?? [],
    request,
    setRequest,
    outcome: answer?.outcome,
    isBusy: answer?.to !== request,
    progress,
  };
}
