import { getOrAdd, groupBy } from '../common/collections';
import { Recent } from '../common/recent';
import { isAnnotated } from '../frames/observe';
import { languageOf } from '../languages/registry';
import { confirmedIn, decisionsOf } from '../lexicon/editing/assignments';
import type { Entry } from '../lexicon/entries/entry';
import { readMeanings } from '../lexicon/government/government-reader';
import { evidenceOf, type Evidence } from '../lexicon/model/matching/coverage';
import { lessonsOfAnnotation, lessonsOfEntries } from '../lexicon/model/learning/learning';
import { taught } from '../lexicon/model/learning/lessons';
import { Model } from '../lexicon/model/model';
import { addUsage, emptyUsage } from '../lexicon/model/learning/corpus-usage';
import type { Lesson } from '../lexicon/model/learning/weights';
import type { PlacedAttestation } from '../pipeline/attestations';
import { db } from '../storage/database';
import { loadPreferences } from '../storage/preferences';
import {
  attestationsByVerb,
  keyOfSummary,
  loadAttestations,
  loadSummary,
} from '../storage/results';
import type { Summary } from '../storage/rows';

const KEPT_VERBS = 8;

/**
 * The model of valency as one project has taught it: first by how its corpus uses words, then by the
 * corpus's own functors and the reference dictionary, and last by the user's decisions.
 */
class ProjectModel {
  /** The best so far. It can be asked while the learning goes on. */
  model: Model;
  private beforeUser: Model | undefined;
  private readonly ofUser = new Map<string, { readonly key: string; readonly lessons: Lesson[] }>();
  private readonly kept = new WeakMap<Model, Recent<Evidence>>();
  private learning: AsyncIterator<void> | undefined;

  constructor(
    readonly key: string,
    private readonly summary: Summary,
    private readonly adapted: Model,
    private readonly annotatedVerbs: readonly string[],
  ) {
    this.model = adapted;
  }

  attestationsOf(verb: string): Promise<PlacedAttestation[]> {
    return loadAttestations(verb, this.summary.blocks);
  }

  /** Of these lemmas, one after another. */
  evidenceOf(lemmas: readonly string[]): Promise<Evidence> {
    const { model } = this;
    return getOrAdd(this.kept, model, () => new Recent(KEPT_VERBS)).get(
      lemmas.join('\t'),
      async () => {
        const each = await Promise.all(lemmas.map((lemma) => this.attestationsOf(lemma)));
        for (const ofVerb of each) model.study(ofVerb);
        return evidenceOf(model, each.flat());
      },
    );
  }

  /** Learns from what is stored, for about this long. True once nothing is left to learn. */
  async learn(milliseconds = Infinity): Promise<boolean> {
    const end = performance.now() + milliseconds;
    const learning = (this.learning ??= this.steps());
    let isDone = true;
    try {
      do isDone = (await learning.next()).done === true;
      while (!isDone && performance.now() < end);
    } finally {
      if (isDone) this.learning = undefined;
    }
    return isDone;
  }

  private async *steps(): AsyncGenerator<void> {
    this.beforeUser ??= this.model = yield* this.learnFromFiles();
    const decided = groupBy(
      (await db.entries.toArray()).filter(({ frames }) => frames.length > 0),
      ({ lemma }) => lemma,
    );
    let hasChanged = false;
    for (const lemma of new Set([...this.ofUser.keys(), ...decided.keys()])) {
      const entries = decided.get(lemma) ?? [];
      const key = keyOfDecisions(entries);
      if (key === (this.ofUser.get(lemma)?.key ?? '')) continue;
      const lessons = lessonsOfEntries(this.beforeUser, entries, await this.attestationsOf(lemma));
      hasChanged ||= lessons.length > 0 || Boolean(this.ofUser.get(lemma)?.lessons.length);
      this.ofUser.set(lemma, { key, lessons });
      yield;
    }
    // In one order, so that what is learned does not depend on the order of the work.
    const lemmas = [...this.ofUser.keys()].sort();
    if (hasChanged)
      this.model = taught(
        this.beforeUser,
        lemmas.flatMap((lemma) => this.ofUser.get(lemma)!.lessons),
      );
  }

  private async *learnFromFiles(): AsyncGenerator<void, Model> {
    const lessons: Lesson[][] = [];
    for (const verb of this.annotatedVerbs) {
      lessons.push(lessonsOfAnnotation(this.adapted, await this.attestationsOf(verb)));
      yield;
    }
    const reference = groupBy(await db.reference.toArray(), ({ lemma }) => lemma);
    for (const { verb } of this.summary.verbs.filter(({ verb }) => reference.has(verb))) {
      lessons.push(
        lessonsOfEntries(this.adapted, reference.get(verb)!, await this.attestationsOf(verb)),
      );
      yield;
    }
    return taught(this.adapted, lessons.flat());
  }
}

/** Changes with all that teaches, and not with a gloss or a note. */
function keyOfDecisions(entries: readonly Entry[]): string {
  const confirmed = confirmedIn(entries).map(({ reflexive, frames }) => [
    reflexive,
    frames.map(({ id, slots }) => [id, slots]),
  ]);
  return confirmed.length === 0 ? '' : JSON.stringify([confirmed, [...decisionsOf(entries)]]);
}

let current: ProjectModel | undefined;

/** Made anew when the corpus, the reference dictionary or the table of meanings is another. */
export async function projectModel(): Promise<ProjectModel> {
  const [summary, { trees, referenceName }] = await Promise.all([loadSummary(), loadPreferences()]);
  if (!summary) throw new Error('The corpus has no results yet.');
  const table =
    trees.government &&
    (await db.grammars.filter(({ name }) => name === trees.government).first())?.source;
  const key = JSON.stringify([
    keyOfSummary(summary),
    referenceName,
    await db.reference.count(),
    table,
  ]);
  if (current?.key === key) return current;

  const language = languageOf(summary.recipe.settings.language);
  const valency = await language.loadValency();
  const corpus = emptyUsage();
  const annotatedVerbs: string[] = [];
  for await (const attestations of attestationsByVerb(summary.blocks)) {
    addUsage(corpus, attestations, valency);
    if (attestations.some(isAnnotated)) annotatedVerbs.push(attestations[0]!.verb);
  }
  const meanings = table ? readMeanings(table, valency) : undefined;
  const model = new Model(valency, { meanings, corpus, verbs: new Map() });
  return (current = new ProjectModel(key, summary, model, annotatedVerbs));
}

/** Once it has learned from all that is stored. */
export async function learnedModel(): Promise<ProjectModel> {
  const project = await projectModel();
  // A round that was under way may have missed the latest changes.
  await project.learn();
  await project.learn();
  return project;
}
