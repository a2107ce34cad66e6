import { linkTo } from "../state/route.ts";
import { useStore } from "../state/store.ts";
import { useWindowEvent } from "../state/use-window-event.ts";
import { formatBytes } from "../ui/format.ts";
import { CloseButton, Icon } from "../ui/icon.tsx";
import { Preview } from "../ui/preview.tsx";
import { isRunning, remove, type Upload, uploads } from "./queue.ts";

export function UploadList({ resend }: { resend(files: File[]): void }) {
  const list = useStore(uploads);
  const finished = list.filter((upload) => !isRunning(upload));
  const unsaved = finished.filter(({ stage }) => stage.kind !== "saved");
  useWindowEvent("beforeunload", (event) => finished.length < list.length && event.preventDefault());
  if (list.length === 0) return null;

  function retry() {
    remove(unsaved);
    resend(unsaved.map(({ file }) => file));
  }

  return (
    <>
      <div class="upload-summary">
        <p role="status">
          {finished.length - unsaved.length} of {list.length} saved
          {unsaved.length > 0 && `, ${unsaved.length} failed`}
        </p>
        {unsaved.length > 0 && (
          <button type="button" class="quiet" onClick={retry}>
            Retry failed
          </button>
        )}
        <button type="button" class="quiet" disabled={finished.length === 0} onClick={() => remove(finished)}>
          Clear finished
        </button>
      </div>
      <ul class="uploads" aria-label="Uploads">
        {list.map((upload) => (
          <Row key={upload.id} upload={upload} />
        ))}
      </ul>
    </>
  );
}

function Row({ upload }: { upload: Upload }) {
  const { file, stage } = upload;
  const running = isRunning(upload);
  return (
    <li class={stage.kind}>
      <span class="thumb">
        {stage.kind === "saved" ? (
          <Preview asset={stage.asset} sizes="80px" />
        ) : (
          <Icon name={running ? "file" : "warning"} />
        )}
      </span>
      <div>
        <p class="name">
          {stage.kind === "saved" ? <a href={linkTo({ asset: stage.asset.id })}>{stage.asset.filename}</a> : file.name}
        </p>
        <Status upload={upload} />
      </div>
      {running && <CloseButton label={`Cancel ${file.name}`} onClick={() => remove([upload])} />}
    </li>
  );
}

function Status({ upload: { file, stage } }: { upload: Upload }) {
  switch (stage.kind) {
    case "waiting":
    case "checking":
    case "sending": {
      const fraction = stage.kind === "sending" ? stage.fraction : 0;
      const sending = fraction < 1 ? `${formatBytes(file.size * fraction)} of ${formatBytes(file.size)}` : "Saving…";
      return (
        <>
          <progress value={fraction} aria-label={file.name} />
          <small>{{ waiting: "Waiting", checking: "Checking…", sending }[stage.kind]}</small>
        </>
      );
    }
    case "saved":
      return (
        <small>
          {stage.deduplicated ? <b class="badge">Already stored</b> : <b class="badge good">Uploaded</b>}{" "}
          {formatBytes(file.size)}
          {!stage.sent && ", not sent again"}
        </small>
      );
    case "refused":
      return (
        <>
          {stage.errors.map(({ code, message }) => (
            <p key={code + message} class="error">
              <code>{code}</code> {message}
            </p>
          ))}
        </>
      );
    case "failed":
      return <p class="error">{stage.message}</p>;
  }
}
