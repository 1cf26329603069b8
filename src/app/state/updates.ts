/** The service worker, which keeps the app for use offline, and says when it holds a newer one. */
import { create } from 'zustand';
import { reloadWhenSaved } from './library';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** `take` is there while an update waits. */
export const useUpdate = create<{ take?: () => void }>(() => ({}));

function offer(waiting: ServiceWorker): void {
  function take(): void {
    if (waiting.state !== 'installed') return reloadWhenSaved();
    navigator.serviceWorker.addEventListener('controllerchange', reloadWhenSaved);
    waiting.postMessage({ type: 'SKIP_WAITING' });
  }
  // With nothing in control, this is the first visit's worker, and no update.
  if (navigator.serviceWorker.controller) useUpdate.setState({ take });
}

export async function watchForUpdates(): Promise<void> {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // A browser that refuses a service worker still runs the app, online.
  const registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
  if (!registration) return;
  function watch(worker: ServiceWorker | null): void {
    worker?.addEventListener('statechange', () => worker.state === 'installed' && offer(worker));
  }
  if (registration.waiting) offer(registration.waiting);
  watch(registration.installing);
  registration.addEventListener('updatefound', () => watch(registration.installing));
  setInterval(() => void registration.update().catch(() => undefined), CHECK_EVERY_MS);
}
