import { dismiss, type Notice, notices } from "../state/notices.ts";
import { useStore } from "../state/store.ts";
import { isTyping, useWindowEvent } from "../state/use-window-event.ts";
import { CloseButton } from "./icon.tsx";

const SHOWN = 3;

export function Notices() {
  const list = useStore(notices);

  useWindowEvent("keydown", (event) => {
    const last = list.findLast((notice) => notice.undo);
    if (!last || event.key !== "z" || !(event.ctrlKey || event.metaKey) || isTyping(event)) return;
    event.preventDefault();
    undo(last);
  });

  return (
    <div class="notices" aria-live="polite">
      {list.slice(-SHOWN).map((notice) => (
        <div key={notice.id} class="notice">
          <span>{notice.text}</span>
          {notice.undo && (
            <button type="button" class="quiet" aria-keyshortcuts="Control+Z Meta+Z" onClick={() => undo(notice)}>
              Undo
            </button>
          )}
          <CloseButton label="Dismiss" onClick={() => dismiss(notice.id)} />
        </div>
      ))}
    </div>
  );
}

function undo(notice: Notice): void {
  dismiss(notice.id);
  notice.undo?.();
}
