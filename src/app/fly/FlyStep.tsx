import { StepPanel } from '../shell/StepPanel';
import { Export } from './Export';

export const FlyStep = () => (
  <StepPanel title="Fly" lead="Check, then download.">
    <Export />
  </StepPanel>
);
