import type { CSSProperties } from 'react';
import { Slider as AriaSlider, SliderThumb, SliderTrack, type SliderProps } from 'react-aria-components';

export const Slider = ({ label, ...rest }: SliderProps<number> & { label: string }) => (
  <AriaSlider {...rest} aria-label={label} className="grow">
    <SliderTrack
      className="slider"
      style={({ state }) => ({ '--share': `${100 * state.getThumbPercent(0)}%` }) as CSSProperties}
    >
      <SliderThumb className="thumb" />
    </SliderTrack>
  </AriaSlider>
);
