import { mountReport } from "./mount.ts";

mountReport(new AbortController().signal);
