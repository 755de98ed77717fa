// Settles the document on standard input with the built library, and prints the process's peak megabytes.
import { readFileSync } from "node:fs";
import { settleExpiry } from "ekhtiar";

settleExpiry(JSON.parse(readFileSync(0, "utf8")));
process.stdout.write(String(process.resourceUsage().maxRSS / 1024));
