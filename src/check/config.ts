// The configuration, which schema/check.schema.json describes.
import { ElementaryAssertionsError } from "../document/errors.ts";
import { type Finding, SEVERITIES, type Severity } from "./finding.ts";
import { type Preset, PRESETS, type Rule } from "./rule.ts";
import { RULES } from "./rules/index.ts";

export interface RuleOptions {
  severity?: Severity;
  /** A finding is dropped if its `words` are one of these, in any letter case. */
  allow?: readonly string[];
  /** Further expressions to find, for a rule that looks for expressions. */
  add?: readonly string[];
}

export interface CheckConfig {
  $schema?: string | undefined;
  /** Without one, only the rules of both presets run. */
  preset?: Preset | undefined;
  /** A rule that is named here runs whatever the preset, unless it is `off`. */
  rules?: Readonly<Record<string, Severity | RuleOptions>> | undefined;
  /** The documents have nothing to do with each other, so no rule compares them. */
  separate?: boolean | undefined;
  /** For the command line: the file of accepted findings, from the configuration's folder. */
  baseline?: string | undefined;
}

export interface Setting extends Required<Omit<RuleOptions, "severity">> {
  rule: Rule;
  severity: Finding["severity"];
}

function refuse(path: string, problem: string): never {
  const message = `Invalid configuration: ${path === "" ? "it" : path} ${problem}.`;
  throw new ElementaryAssertionsError("EA_CHECK_CONFIG", message, { path });
}

function fieldsOf(value: unknown, path: string, known: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) refuse(path, "must be an object");
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined) refuse(path, `has the unknown key ${JSON.stringify(unknown)}. Use ${known.join(", ")}`);
  return value as Record<string, unknown>;
}

function checkChoice(value: unknown, path: string, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value))
    refuse(path, `must be one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`);
}

const isWords = (value: unknown): boolean => typeof value === "string" && /\S/.test(value);

function checkSetting(value: unknown, { name, takesExpressions }: Rule): void {
  const path = `rules.${name}`;
  if (typeof value !== "object") return checkChoice(value, path, SEVERITIES);
  const { severity, ...lists } = fieldsOf(value, path, ["severity", "allow", ...(takesExpressions ? ["add"] : [])]);
  checkChoice(severity, `${path}.severity`, SEVERITIES);
  for (const [key, list] of Object.entries(lists)) {
    if (list !== undefined && !(Array.isArray(list) && list.every(isWords)))
      refuse(`${path}.${key}`, "must be a list of strings that are not blank");
  }
}

/** Throws `EA_CHECK_CONFIG`. A mistyped name is refused, since it would silently check less. */
export function checkConfig(value: unknown): asserts value is CheckConfig {
  const fields = fieldsOf(value, "", ["$schema", "preset", "rules", "separate", "baseline"]);
  const { preset, separate, rules = {} } = fields;
  checkChoice(preset, "preset", PRESETS);
  checkChoice(separate, "separate", [true, false]);
  for (const key of ["$schema", "baseline"])
    if (fields[key] !== undefined && !isWords(fields[key])) refuse(key, "must be a string that is not blank");
  const names = RULES.map(({ name }) => name);
  const settings = fieldsOf(rules, "rules", names);
  for (const rule of RULES) checkSetting(settings[rule.name], rule);
}

/** The rules that run. */
export function settingsOf(config: CheckConfig): Setting[] {
  checkConfig(config);
  return RULES.flatMap((rule) => {
    const given = config.rules?.[rule.name];
    const options = typeof given === "string" ? { severity: given } : given;
    const { severity = rule.severity, allow = [], add = [] } = options ?? {};
    const isOn = given !== undefined || rule.preset === undefined || rule.preset === config.preset;
    return isOn && severity !== "off" ? [{ rule, severity, allow, add }] : [];
  });
}
