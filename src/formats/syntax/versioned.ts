import * as z from 'zod/mini';
import { lineOfString, parseJson } from './json-text';
import { InputError } from '../problem';

/** How each of Ramec's own JSON files begins. */
interface Envelope {
  readonly format: string;
  readonly version: number;
}

/** The file's other fields, checked. A file from a newer Ramec is refused, not half understood. */
export function readVersioned<T>(
  source: string,
  { format, version: latest }: Envelope,
  title: string,
  schema: z.ZodMiniType<T>,
): T {
  const data = parseJson(source);
  const envelope = z.object({ format: z.literal(format), version: z.int().check(z.gte(1)) });
  const version = envelope.safeParse(data).data?.version;
  if (version === undefined) {
    throw new InputError(
      `This is no ${title} of Ramec's: that has "format": "${format}" and a version.`,
      1,
    );
  }
  if (version > latest) {
    const cause = `This ${title} is in version ${version} of the format, and this Ramec reads up to version ${latest}.`;
    throw new InputError(`${cause} Update Ramec to open it.`, lineOfString(source, 'version'));
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;

  // JSON.parse keeps no positions, so the nearest id above the fault stands in for its line.
  const issue = result.error.issues[0]!;
  let [value, id] = [data, String(issue.path[0])];
  for (const step of issue.path) {
    value = (value as Record<PropertyKey, unknown> | undefined)?.[step];
    id = z.object({ id: z.string().check(z.minLength(1)) }).safeParse(value).data?.id ?? id;
  }
  const path = issue.path.map((step) =>
    typeof step === 'number' ? `[${step}]` : `.${String(step)}`,
  );
  throw new InputError(
    `${path.join('').slice(1)} ${complaintOf(issue)}.`,
    lineOfString(source, id),
  );
}

/** A refinement's own message is a complaint of this kind, too. */
function complaintOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return `must be of the type ${issue.expected}`;
  if (issue.code === 'invalid_value') return `must be one of ${JSON.stringify(issue.values)}`;
  if (issue.code === 'unrecognized_keys') return `has the unknown field ${issue.keys.join(', ')}`;
  return issue.code === 'custom' ? issue.message : 'is empty or out of range';
}
