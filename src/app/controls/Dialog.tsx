import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { Button } from './Button';

interface Props {
  title: string;
  close: () => void;
  children: ReactNode;
}

/** Open for as long as it is rendered. */
export const Dialog = ({ title, close, children }: Props) => (
  <ModalOverlay className="veil" isOpen isDismissable onOpenChange={close}>
    <Modal>
      <AriaDialog className="dialog">
        <header className="row">
          <Heading slot="title" level={2}>
            {title}
          </Heading>
          <Button kind="quiet" className="icon" aria-label="Close" icon={X} onPress={close} />
        </header>
        <div className="stack" tabIndex={0}>
          {children}
        </div>
      </AriaDialog>
    </Modal>
  </ModalOverlay>
);
