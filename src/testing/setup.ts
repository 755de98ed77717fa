import fc from "fast-check";

// Property tests are seeded, so that a failure repeats. SEED=n tries another sample.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1403) });
