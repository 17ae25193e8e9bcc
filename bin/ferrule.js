#!/usr/bin/env node
await import(new URL("../dist/ferrule.js", import.meta.url).href);
