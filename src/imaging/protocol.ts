import type { ImageContent, Inspection } from "../model/content.ts";
import type { Recipe } from "../model/recipe.ts";

export interface Examined {
  inspection: Inspection;
  /** 16 hex digits; null for attachments and flat pictures. */
  lookHash: string | null;
  workingCopy: Buffer | null;
}

export interface ExamineTask {
  kind: "examine";
  path: string;
  mimeType: string;
  maxPixels: number;
}

export interface RenderTask {
  kind: "render";
  path: string;
  pathHolds: "original" | "workingCopy";
  content: ImageContent;
  recipe: Recipe;
}

export interface Rendered {
  variant: Buffer;
  /** Set when it had to be made anew. */
  workingCopy: Buffer | null;
}

export type Task = ExamineTask | RenderTask;
export type ResultOf<T extends Task> = T extends ExamineTask ? Examined : Rendered;

/** What a decoder process sends: `ready` once, then one answer for each task. `memory` is its resident size. */
export type Reply =
  | { kind: "ready" }
  | { kind: "done"; result: Examined | Rendered; memory: number }
  | { kind: "failed"; message: string; memory: number };
