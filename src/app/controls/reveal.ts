/** A ref for a message that must be read, and may have appeared beyond the panel's edge. */
export const reveal = (element: HTMLElement | null): void =>
  void element?.scrollIntoView({ block: 'nearest' });
