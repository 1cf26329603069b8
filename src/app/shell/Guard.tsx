/** Keeps a part that fails, or fails to load, from blanking the page. */
import { Component, type ReactNode } from 'react';
import { Button } from '../controls/Button';
import { Note } from '../controls/Note';
import { downloadJob } from '../state/files';
import { reloadWhenSaved } from '../state/library';

interface Props {
  /** Lets the user go on without the part. */
  close?: () => void;
  children: ReactNode;
}

export class Guard extends Component<Props, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown) {
    return { fault: String(error) };
  }

  override render() {
    const { close, children } = this.props;
    if (this.state.fault === undefined) return children;
    const actions = (
      <>
        <Button kind="primary" onPress={reloadWhenSaved}>
          Reload
        </Button>
        <Button onPress={downloadJob}>Download job</Button>
        {close && <Button onPress={close}>Close</Button>}
      </>
    );
    return (
      <div className="veil">
        <Note tone="error" actions={actions}>
          <p>
            Part of Spotpath failed, or could not be loaded. Your job is unchanged: check the connection, and
            reload.
          </p>
          <small>{this.state.fault}</small>
        </Note>
      </div>
    );
  }
}
