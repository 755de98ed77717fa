import { readFileSync } from "node:fs";

/** A made-up file from the `inputs` folder, in the shape of one that people have. */
export const input = (name: string): Buffer => readFileSync(new URL(`inputs/${name}`, import.meta.url));
