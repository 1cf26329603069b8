/** Opens some files in the importer, and assembles a job from them whenever the choices change. */
import { proxy, type Remote } from 'comlink';
import { useEffect, useState } from 'react';
import type { Assembly } from '../../formats/import/assemble';
import type { Description } from '../../formats/import/describe';
import type { Use } from '../../formats/import/layer';
import type { Choice } from '../../formats/import/shapes';
import type { Fault, ImporterApi, Request } from '../../worker/importer';
import { useDocument } from '../state/document';
import { setView, useView, type Backdrop } from '../state/view';
import { connected, type Connection } from '../state/workers';
import { messageOf, wordsOf } from '../words';
import { firstRule } from './rules';

export type Result = Assembly & { backdrop?: Backdrop };

/** Lets a slider be dragged without a job being made at every step. */
const SETTLE_MS = 200;

async function outcomeOf(
  api: Remote<ImporterApi>,
  request: Request,
  report: (share: number) => void,
): Promise<Result | Fault> {
  const outcome = await api.assemble(useDocument.getState().job, request, proxy(report));
  const index = request.choices.findIndex((choice) => choice.role === 'backdrop');
  if (index < 0 || !('job' in outcome)) return outcome;
  const { picture, corners } = await api.backdrop(index, request.choices[index]);
  return { ...outcome, backdrop: { url: URL.createObjectURL(picture), corners } };
}

function firstChoices(layers: Description[]): Choice[] {
  // The first screen asks for a weed map.
  const wantsWeeds = useView.getState().isStarting || useDocument.getState().job.fields.length > 0;
  let hasField = layers.some((layer) => layer.role === 'field') || (layers.length === 1 && wantsWeeds);
  return layers.map(({ role = hasField ? 'patch' : 'field', kind, rule, attributes: [first] }) => {
    hasField ||= role === 'field';
    return {
      role,
      ...(kind === 'raster' && { where: rule?.replace('value', first.name) ?? firstRule(first) }),
    };
  });
}

export function useImporter(files: File[], said?: Use) {
  const [opened, setOpened] = useState<{ importer: Connection<ImporterApi>; layers: Description[] }>();
  const [request, setRequest] = useState<Request>({ choices: [] });
  const [answer, setAnswer] = useState<{ to: Request; outcome: Result | Fault }>();
  const [progress, setProgress] = useState<{ share: number; isFetching?: boolean }>();

  useEffect(() => {
    const importer = connected<ImporterApi>(
      new Worker(new URL('../../worker/importer.ts', import.meta.url), { type: 'module' }),
      'importer',
    );
    const reading = proxy((share: number) => setProgress({ share }));
    const fetching = proxy((share: number) => setProgress({ share, isFetching: true }));
    importer
      .ask((api) => api.open(files, said, reading, fetching))
      .then(
        (layers) => {
          setOpened({ importer, layers });
          setRequest({ choices: firstChoices(layers) });
        },
        (error: unknown) => setView({ upload: undefined, notice: messageOf(error) }),
      );
    return importer.end;
  }, [files, said]);

  useEffect(() => {
    if (!opened) return;
    let wanted = true;
    const timer = setTimeout(() => {
      void opened.importer
        .ask((api) => outcomeOf(api, request, (share) => setProgress({ share })))
        .catch((error: unknown) => ({ fault: wordsOf(error) }))
        .then((outcome) => {
          setProgress(undefined);
          if (wanted) setAnswer({ to: request, outcome });
        });
    }, SETTLE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [opened, request]);

  const outcome = answer?.outcome;
  return {
    layers: opened?.layers ?? [],
    request,
    setRequest,
    result: outcome && 'job' in outcome ? outcome : undefined,
    refusal: outcome && 'fault' in outcome ? outcome : undefined,
    isBusy: answer?.to !== request,
    progress,
    keepRegister: async () => opened?.importer.ask((api) => api.keepRegister()),
  };
}
