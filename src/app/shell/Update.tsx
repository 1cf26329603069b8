import { Button } from '../controls/Button';
import { useUpdate } from '../state/updates';

export function Update() {
  const take = useUpdate((state) => state.take);
  return (
    take && (
      <p className="card row update" aria-live="polite">
        A new Spotpath is ready.
        <Button kind="primary" onPress={take}>
          Reload
        </Button>
        <Button kind="quiet" onPress={() => useUpdate.setState({ take: undefined })}>
          Later
        </Button>
      </p>
    )
  );
}
