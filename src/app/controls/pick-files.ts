/** Kept, since Safari forgets the choice of an input that nothing refers to. */
let picker: HTMLInputElement;

/** Opens the device's file chooser: for one file that ends in one of `only`, or for any number of any kind. */
export function pickFiles(take: (files: File[]) => void, only = ''): void {
  picker = Object.assign(document.createElement('input'), { type: 'file', accept: only, multiple: !only });
  picker.addEventListener('change', () => picker.files?.length && take([...picker.files]));
  picker.click();
}
