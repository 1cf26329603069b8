/** A check before it is a download. */
import { Download, Files, FlaskConical, Printer, Tractor } from 'lucide-react';
import { hasFieldAndWeeds } from '../../model/job';
import { METHOD_LOOK } from '../../picture/looks';
import { Button } from '../controls/Button';
import { Fault } from '../controls/Fault';
import { Fold } from '../controls/Fold';
import { Note } from '../controls/Note';
import { MixFault } from '../mix/Loads';
import { Warnings } from '../route/Warnings';
import { DrawerOpener, Section, StepPanel } from '../shell/StepPanel';
import { useDocument } from '../state/document';
import { downloadPlan } from '../state/exports';
import { download, downloadJob, fileStem } from '../state/files';
import { usePlan, usePlanning } from '../state/planning';
import { usePreferences } from '../state/preferences';
import { useTarget } from '../state/target';
import { goTo } from '../state/view';
import { Agras } from './Agras';
import { showSheet, useDelivery } from './delivery';
import './fly.css';
import { Prescription } from './Prescription';
import { Rehearsal } from './Rehearsal';
import { Setup } from './Setup';

function OtherFiles() {
  const plan = usePlan();
  return (
    <Fold title="Other files" icon={Files}>
      <div className="halves">
        <Button
          icon={Download}
          aria-label="Download plan"
          isDisabled={!plan}
          onPress={() => void downloadPlan(plan!)}
        >
          Plan
        </Button>
        <Button icon={Download} aria-label="Download job" onPress={downloadJob}>
          Job
        </Button>
      </div>
      <small>GeoJSON: the plan has every leg, and the job opens again in Spotpath.</small>
    </Fold>
  );
}

const Checklist = ({ notes }: { notes: string[] }) => (
  <Section title="Before flying, and what to set">
    <ul className="stack checklist" aria-label="Before flying">
      {notes.map((note) => (
        <li key={note}>
          <label>
            <input type="checkbox" /> {note}
          </label>
        </li>
      ))}
    </ul>
  </Section>
);

export function FlyStep() {
  const { method, sprayBy, tankL, enduranceMin } = useDocument((state) => state.settings);
  const isReady = useDocument(({ job }) => hasFieldAndWeeds(job));
  const plan = usePlan();
  const hasFailed = usePlanning((state) => !!state.errors[method]);
  const target = useTarget();
  // An output's number means nothing on another autopilot or another wiring.
  const wiring = `${target} ${sprayBy}`;
  const outputs = usePreferences((state) => state.outputs);
  const { result: delivery, fault } = useDelivery(target, outputs[wiring]);
  const isAgras = target === 'agras';
  const unset = [tankL ? [] : 'tank', enduranceMin ? [] : 'battery'].flat();
  const zipName = `${fileStem()}-${isAgras ? '' : `${method}-`}${target}.zip`;
  const actions = (
    <>
      <Button icon={Printer} isDisabled={!delivery} onPress={() => showSheet(delivery!)}>
        Job sheet
      </Button>
      <Button
        kind="primary"
        icon={Download}
        isDisabled={!delivery}
        onPress={() => download(zipName, delivery!.zip)}
      >
        {isAgras
          ? 'Download for the Agras'
          : `Download ${target === 'maps' ? 'maps' : 'missions'}: ${METHOD_LOOK[method].name}`}
      </Button>
    </>
  );
  return (
    <StepPanel title="Fly" lead="Check the flight, then take its files." actions={actions}>
      <div className="fly-columns">
        <div>
          <Section>
            <Setup
              target={target}
              output={outputs[wiring]}
              setOutput={(output) => usePreferences.setState({ outputs: { ...outputs, [wiring]: output } })}
            />
          </Section>
          {isAgras && <Agras />}
          {plan && (target === 'ardupilot' || target === 'px4') && (
            <Rehearsal plan={plan} autopilot={target} />
          )}
          <MixFault />
          <DrawerOpener drawer="mix" title="Tank mix for each load" icon={FlaskConical} />
          <Fold title="Prescription map" icon={Tractor}>
            <Prescription />
          </Fold>
          <OtherFiles />
        </div>
        <div>
          {!isReady && <Note>There is nothing to fly until the job has a field with weeds in it.</Note>}
          {fault && (
            <Section>
              <Fault fault={fault} />
            </Section>
          )}
          {plan && (
            <Section title="Warnings" figure={plan.warnings.length || undefined}>
              {unset.length > 0 && !isAgras && (
                <Note
                  tone="caution"
                  actions={
                    <Button kind="link" onPress={() => goTo('drone')}>
                      Give the drone's figures
                    </Button>
                  }
                >
                  No {unset.join(' or ')} is set, so the flight may be more than the drone can do.
                </Note>
              )}
              {(plan.warnings.length > 0 || unset.length === 0 || isAgras) && (
                <Warnings warnings={plan.warnings} />
              )}
            </Section>
          )}
          {delivery && delivery.notes.length > 0 && <Checklist notes={delivery.notes} />}
          {isReady && !delivery && !fault && !hasFailed && <small>Waiting for the plan and its files…</small>}
        </div>
      </div>
    </StepPanel>
  );
}
