import { Dialog } from "../kit/Dialog.tsx";
import { type Offer, offerImport } from "./offer.ts";

export default function ImportDialog({ offer }: { offer: Offer }) {
  return (
    <Dialog title="Import taps" onClose={() => offerImport(undefined)}>
      {offer.fileName}
    </Dialog>
  );
}
