import sharp from "sharp";

// The pool has a process for each core, and every file is read once.
sharp.concurrency(1);
sharp.cache(false);

// SVG only from memory, where it has no folder to load other files from.
const LOADERS = ["Jpeg", "Png", "Webp", "Nsgif", "Tiff", "Heif", "SvgBuffer"];
sharp.block({ operation: ["VipsForeignLoad"] });
sharp.unblock({ operation: LOADERS.map((loader) => `VipsForeignLoad${loader}`) });

export { sharp };
