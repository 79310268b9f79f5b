import { create } from "zustand";

/** A coefficient file, or text, that waits for the user's word on how to read it. */
export interface Offer {
  /** Left out for text that is typed or pasted. */
  readonly fileName?: string;
  readonly content: Uint8Array | string;
}

export const useOffer = create<{ offer?: Offer }>(() => ({}));

/** Opens the preview. Nothing changes until the user accepts it. */
export function offerImport(offer: Offer | undefined): void {
  useOffer.setState({ offer });
}
