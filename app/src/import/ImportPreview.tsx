import { lazy, Suspense } from "react";
import { useOffer } from "./offer.ts";

const ImportDialog = lazy(() => import("./ImportDialog.tsx"));

export function ImportPreview() {
  const { offer } = useOffer();
  return <Suspense>{offer && <ImportDialog offer={offer} />}</Suspense>;
}
