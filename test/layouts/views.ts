export const LAYOUTS = ["compact", "readable", "table", "meaning"] as const;
export const VIEWS = (["txt", "md"] as const).flatMap((format) => LAYOUTS.map((layout) => ({ format, layout })));
export const LOCKED_VIEWS = [
  { format: "txt", layout: "compact" },
  { format: "md", layout: "table" },
  { format: "md", layout: "meaning" },
] as const;
