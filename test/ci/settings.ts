/** The place of a program that .ci/run installs. */
export function setting(name: "NODE_20" | "NODE_24" | "SPARK_PREFIX"): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set. See .ci/run, which sets it.`);
  return value;
}
