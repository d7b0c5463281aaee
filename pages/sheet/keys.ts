/** By the place of the key, so that they work in a Russian layout too. */
const SHORTCUTS = {
  F8: "nextDoubt",
  "Alt+KeyN": "nextDoubt",
  "Alt+KeyA": "addRow",
  "Alt+Shift+KeyA": "addRowAbove",
  "Alt+KeyX": "dropRow",
  "Alt+ArrowUp": "moveUp",
  "Alt+ArrowDown": "moveDown",
  "Alt+Equal": "zoomIn",
  "Alt+Minus": "zoomOut",
  "Ctrl+KeyS": "save",
  "Ctrl+KeyZ": "undo",
  "Ctrl+KeyY": "redo",
  "Ctrl+Shift+KeyZ": "redo",
  "Ctrl+Enter": "sign",
  "Ctrl+NumpadEnter": "sign",
  PageDown: "next",
  PageUp: "previous",
} as const;

export type Shortcut = (typeof SHORTCUTS)[keyof typeof SHORTCUTS];

export function shortcutOf({ code, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent): Shortcut | undefined {
  const name = `${ctrlKey || metaKey ? "Ctrl+" : altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${code}`;
  return (SHORTCUTS as Record<string, Shortcut>)[name];
}
