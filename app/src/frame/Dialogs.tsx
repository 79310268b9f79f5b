import { type ComponentType, useEffect, useState } from "react";
import Palette from "../palette/Palette.tsx";
import { attempt, closeDialog, type DialogId, useUi } from "../store/ui.ts";

const DIALOGS: Readonly<Record<Exclude<DialogId, "palette">, () => Promise<{ default: ComponentType }>>> = {
  gallery: () => import("../gallery/Gallery.tsx"),
  designs: () => import("../storage/DesignsDialog.tsx"),
  share: () => import("../links/ShareDialog.tsx"),
  shortcuts: () => import("../palette/ShortcutList.tsx"),
};

/** The palette is always at hand, as people type straight after Ctrl+K. The others load on demand. */
export function Dialogs() {
  const wanted = useUi(({ dialog }) => dialog);
  const [loaded, setLoaded] = useState<Partial<Record<DialogId, ComponentType>>>({ palette: Palette });
  useEffect(() => {
    if (!wanted || wanted === "palette") return;
    void attempt("That window could not be loaded.", async () => {
      const { default: Loaded } = await DIALOGS[wanted]().catch((error: unknown) => {
        closeDialog();
        throw error;
      });
      setLoaded((earlier) => ({ ...earlier, [wanted]: Loaded }));
    });
  }, [wanted]);
  const Shown = wanted && loaded[wanted];
  return Shown && <Shown />;
}
