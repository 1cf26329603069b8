import { useFinder } from '../state/finder';
import { setView } from '../state/view';
import { messageOf } from '../words';

/** Loads the finder when files are first handed to it. They wait in the state, since the finder itself opens jobs. */
export function openPicturesAsTheyCome(): void {
  useFinder.subscribe(({ waiting }) => {
    if (!waiting) return;
    useFinder.setState({ waiting: undefined });
    setView({ upload: undefined });
    import('./opening')
      .then(({ openPicture }) => openPicture(waiting))
      .catch((error: unknown) => setView({ notice: messageOf(error) }));
  });
}
