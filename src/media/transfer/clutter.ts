const NAMES = new Set(
  [
    ...[".DS_Store", "__MACOSX", ".AppleDouble", ".LSOverride", ".localized", "Icon\r", ".VolumeIcon.icns", ".apdisk"],
    ...[".Spotlight-V100", ".Trashes", ".fseventsd", ".TemporaryItems", ".DocumentRevisions-V100"],
    ...["Thumbs.db", "ehthumbs.db", "ehthumbs_vista.db", "desktop.ini", "$RECYCLE.BIN", "System Volume Information"],
    ...["lost+found", ".directory", ".thumbnails", "@eaDir", "#recycle", ".@__thumb", ".picasa.ini"],
    ...[".git", ".svn", ".hg", ".gitignore", ".gitattributes", ".gitkeep", ".keep", ".htaccess", ".htpasswd"],
  ].map((name) => name.toLowerCase()),
);

/** AppleDouble files, office suites' lock files, bins, and the marks that Windows puts on downloads. */
const PATTERNS = /^\._|^~\$.*\.(doc|xls|ppt)\w?$|^\.~lock\..*#$|^\.trash(-\d+)?$|:(zone\.identifier|encryptable)$/;

/** A file or folder that an operating system or a tool left behind, and nobody uploaded. */
export function isClutter(name: string): boolean {
  const lower = name.toLowerCase();
  return NAMES.has(lower) || PATTERNS.test(lower);
}
