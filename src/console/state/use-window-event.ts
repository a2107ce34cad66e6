import { useLayoutEffect, useRef } from "preact/hooks";

type Events = WindowEventMap;

export function useWindowEvent<Name extends keyof Events>(name: Name, handle: (event: Events[Name]) => void): void {
  const latest = useRef(handle);
  latest.current = handle;
  useLayoutEffect(() => {
    const listener = (event: Events[Name]) => latest.current(event);
    addEventListener(name, listener);
    return () => removeEventListener(name, listener);
  }, [name]);
}

/** Shortcuts give way to a person who is typing. */
export function isTyping({ target }: Event): boolean {
  return target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
}
