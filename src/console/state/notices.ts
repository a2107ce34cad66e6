import { Store } from "./store.ts";

export interface Notice {
  id: number;
  text: string;
  undo?: () => void;
}

const PLAIN_MS = 8_000;
const UNDO_MS = 60_000;

export const notices = new Store<Notice[]>([]);

let lastId = 0;

export function notify(text: string, undo?: () => void): void {
  const id = ++lastId;
  notices.value = [...notices.value, { id, text, undo }];
  setTimeout(() => dismiss(id), undo ? UNDO_MS : PLAIN_MS);
}

export function dismiss(id: number): void {
  notices.value = notices.value.filter((notice) => notice.id !== id);
}
