// A new release is downloaded whole in the background, and takes over only on the user's word or once every tab is
// closed. Until then the running page keeps the files that it was built with.
import { create } from "zustand";

/** `apply` is present once a newer release is ready. The browser may take a while to let it take over. */
export const useUpdate = create<{ apply?(): void; applying?: boolean }>(() => ({}));

function offer(release: ServiceWorker | null): void {
  // With no controller, this is the first visit and no update.
  if (release?.state !== "installed" || !navigator.serviceWorker.controller) return;
  const apply = () => {
    release.addEventListener("statechange", () => release.state === "activated" && location.reload());
    release.postMessage({ type: "SKIP_WAITING" });
    useUpdate.setState({ applying: true });
  };
  useUpdate.setState({ apply });
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener("controllerchange", () => {
    // Another tab has applied the update, so the files that this one has yet to load are gone.
    if (controlled) useUpdate.setState({ apply: () => location.reload() });
    controlled = true;
  });
  const registration = await serviceWorker.register("sw.js");
  const watch = (release = registration.installing) => release?.addEventListener("statechange", () => offer(release));
  offer(registration.waiting);
  watch();
  registration.addEventListener("updatefound", () => watch());
}

export function keepForOffline(): void {
  // Without service workers, as over plain HTTP or in some private windows, the studio works online all the same.
  if (import.meta.env.PROD) register().catch(() => {});
}
