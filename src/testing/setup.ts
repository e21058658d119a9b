import fc from 'fast-check';

// Properties are seeded, so a failure repeats. FUZZ_SEED explores other inputs.
fc.configureGlobal({ seed: Number(process.env.FUZZ_SEED ?? 2002), numRuns: 300 });
