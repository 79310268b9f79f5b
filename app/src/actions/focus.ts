const FIELDS = "input:not([type=checkbox], [type=radio], [type=range]), textarea, select, [role=menu], .monaco-editor";

/** Whether keys and pastes belong to the element that has the focus. */
export function isInField({ target }: Event): boolean {
  return target instanceof Element && target.closest(FIELDS) !== null;
}
