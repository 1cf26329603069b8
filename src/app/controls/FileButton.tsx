import { useRef, type ButtonHTMLAttributes } from 'react';

interface Props extends ButtonHTMLAttributes<HTMLButtonElement> {
  take: (files: File[]) => void;
  /** One file with such an ending; without this, any number of any kind. */
  only?: string;
}

export function FileButton({ take, only, ...rest }: Props) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <button {...rest} onClick={() => picker.current?.click()} />
      <input
        ref={picker}
        hidden
        type="file"
        accept={only}
        multiple={!only}
        onChange={({ target }) => {
          take([...(target.files ?? [])]);
          target.value = '';
        }}
      />
    </>
  );
}
