import { defineCommand } from "../flags.ts";

export const command = defineCommand({ flags: {}, run: () => Promise.reject(new Error("Not built.")) });
