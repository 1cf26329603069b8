import { StepPanel } from '../shell/StepPanel';

export const ReviewStep = () => (
  <StepPanel title="Review" lead="What was really sprayed, and what is left." />
);
