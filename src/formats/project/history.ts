import * as z from 'zod/mini';

const version = z.strictObject({
  id: z.string(),
  value: z.optional(z.unknown()),
  by: z.optional(z.string()),
  turn: z.optional(z.int()),
  buried: z.optional(z.literal(true)),
});

/** That of a `SharedRow`. */
export const HISTORY = z.record(
  z.string(),
  z.strictObject({ live: z.array(version), past: z.array(z.string()) }),
);
