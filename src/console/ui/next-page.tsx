import { useEffect, useRef } from "preact/hooks";
import type { Pages } from "../api/use-pages.ts";
import { Failure, Loading } from "./states.tsx";

/** The foot of a list. When `endless`, it loads the next page as it comes near the screen. */
export function NextPage({ pages, endless = false }: { pages: Pages<unknown>; endless?: boolean }) {
  const { nodes, hasMore, loading, error, more } = pages;
  const button = useRef<HTMLButtonElement>(null);

  useEffect(() => {
    if (!endless || loading || !button.current) return;
    const observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && more(), {
      rootMargin: "600px",
    });
    observer.observe(button.current);
    return () => observer.disconnect();
  }, [endless, loading, nodes?.length]);

  if (error) return <Failure message={error} retry={more} />;
  if (!nodes) return <Loading />;
  if (!hasMore) return null;
  return (
    <button ref={button} type="button" class="next-page" aria-disabled={loading} onClick={() => loading || more()}>
      {loading ? "Loading…" : "Show more"}
    </button>
  );
}
