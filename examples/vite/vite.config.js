export default {
  // A worker that is a module can load each reader only when it needs it.
  worker: { format: "es" },
  // Only for this example, whose copy of the package lies outside its folder.
  server: { fs: { allow: ["../.."] } },
};
