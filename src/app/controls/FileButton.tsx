import { Button, type Props as ButtonProps } from './Button';
import { pickFiles } from './pick-files';

interface Props extends ButtonProps {
  take: (files: File[]) => void;
  /** One file with such an ending; without this, any number of any kind. */
  only?: string;
}

export const FileButton = ({ take, only, ...rest }: Props) => (
  <Button {...rest} onPress={() => pickFiles(take, only)} />
);
