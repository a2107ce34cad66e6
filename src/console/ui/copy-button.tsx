import { useEffect, useState } from "preact/hooks";

export function CopyButton({ label, text, disabled }: { label: string; text: string; disabled?: boolean }) {
  const [outcome, setOutcome] = useState<string>();

  useEffect(() => {
    const timer = outcome ? setTimeout(() => setOutcome(undefined), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [outcome]);

  return (
    <button
      type="button"
      aria-live="polite"
      disabled={disabled}
      onClick={async () => setOutcome((await copy(text)) ? "Copied" : "Could not copy")}
    >
      {outcome ?? label}
    </button>
  );
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has no navigator.clipboard.
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const copied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return copied;
  }
}
