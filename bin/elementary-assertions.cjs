#!/usr/bin/env node
"use strict";
// Node 22.1 and later keep the compiled code between runs, which shortens start-up.
require("node:module").enableCompileCache?.();
void require("../dist/lib/main.cjs").main();
