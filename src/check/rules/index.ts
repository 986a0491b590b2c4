import type { Rule } from "../rule.ts";
import { placeholder } from "./placeholder.ts";

export const RULES: readonly Rule[] = [placeholder];
