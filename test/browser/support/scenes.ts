import sharp from "sharp";

// Upper sky, horizon, sun, nearest ridge.
const PALETTES = [
  ["#35306b", "#ffab73", "#fff1c9", "#231942"],
  ["#3d9bd6", "#dff5f2", "#ffffff", "#0d4a45"],
  ["#f2735f", "#ffe3a3", "#fffaf0", "#7a2530"],
  ["#081229", "#4a76b8", "#eef3ff", "#050b1a"],
  ["#8fc7b8", "#fbf3d0", "#ffcf5c", "#24512f"],
  ["#7a5cc7", "#ffcade", "#fff6f0", "#33226b"],
  ["#e9a23b", "#fff0d1", "#e4502e", "#6b3416"],
  ["#6d8fb5", "#f1f4f8", "#ffe2c2", "#1f3550"],
];

/** A landscape as a JPEG. Each seed gives another picture, and always the same one. */
export function landscape(seed: number, width = 900, height = 600): Promise<Buffer> {
  let state = seed;
  const random = () => Math.abs(Math.sin(++state * 78.233 + seed * 12.9898) * 43758.5453) % 1;
  const [sky, horizon, sun, land] = PALETTES[seed % PALETTES.length];

  const ridges = [0, 1, 2, 3, 4].map((layer) => {
    const waves = [5, 11, 23, 53, 127].map((pace) => ({ pace: pace * (0.6 + random()), phase: random() * 7 }));
    const points = Array.from({ length: 201 }, (_, step) => {
      const rise = waves.reduce((sum, { pace, phase }) => sum + Math.sin((step / 200) * pace + phase) / pace, 0);
      return `${(step / 200) * width},${height * (0.52 + layer * 0.095 + rise * (0.42 - layer * 0.05))}`;
    });
    const shape = `points="0,${height} ${points.join(" ")} ${width},${height}"`;
    return `<polygon ${shape} fill="${horizon}"/><polygon ${shape} fill="${land}" opacity="${0.24 + layer * 0.19}"/>`;
  });
  const centre = `cx="${width * (0.15 + random() * 0.7)}" cy="${height * (0.2 + random() * 0.18)}" fill="${sun}"`;
  const radius = Math.min(width, height) * (0.06 + random() * 0.05);

  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
    <linearGradient id="sky" x2="0" y2="0.6"><stop stop-color="${sky}"/><stop offset="1" stop-color="${horizon}"/></linearGradient>
    <rect width="100%" height="100%" fill="url(#sky)"/>
    <circle ${centre} r="${radius * 1.6}" opacity="0.15"/><circle ${centre} r="${radius}"/>
    ${ridges.join("")}
  </svg>`;
  return sharp(Buffer.from(svg)).jpeg({ quality: 90 }).toBuffer();
}
