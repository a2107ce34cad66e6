import type { ComponentChildren } from "preact";
import { Icon } from "./icon.tsx";

export function Loading() {
  return (
    <div class="state" role="status">
      <span class="spinner" />
      <p>Loading…</p>
    </div>
  );
}

export function Empty({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <div class="state">
      <Icon name="picture" />
      <h3>{title}</h3>
      <p>{children}</p>
    </div>
  );
}

export function Failure({ message, retry }: { message: string; retry(): void }) {
  return (
    <div class="state failure" role="alert">
      <Icon name="warning" />
      <h3>This did not load</h3>
      <p>{message}</p>
      <button type="button" onClick={retry}>
        Try again
      </button>
    </div>
  );
}
