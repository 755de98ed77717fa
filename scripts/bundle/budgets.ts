import { gzipSync } from "node:zlib";
import type { Plugin, Rolldown } from "vite";

export interface Budget {
  name: string;
  /** Gzipped JavaScript, in thousands of bytes. */
  kB: number;
  /** The source modules that it starts from. Whatever they import statically counts too. */
  modules: RegExp;
  /** The modules that have been loaded by then, whose chunks do not count again. */
  after?: RegExp;
}

type Chunk = Pick<Rolldown.OutputChunk, "fileName" | "code" | "imports" | "moduleIds">;

function chunksFor(modules: RegExp, chunks: readonly Chunk[]): Set<Chunk> {
  const needed = new Set(chunks.filter((chunk) => chunk.moduleIds.some((id) => modules.test(id))));
  for (const { imports } of needed) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) needed.add(chunk);
  }
  return needed;
}

export function gzippedSize({ name, modules, after }: Budget, chunks: readonly Chunk[]): number {
  if (chunksFor(modules, chunks).size === 0) throw new Error(`The budget of ${name} matches no module.`);
  const loaded = after ? chunksFor(after, chunks) : new Set();
  const added = [...chunksFor(modules, chunks)].filter((chunk) => !loaded.has(chunk));
  return added.reduce((sum, chunk) => sum + gzipSync(chunk.code).length, 0) / 1000;
}

/** Prints each entry's size, and fails the build when one is over its budget. */
export function sizeBudgets(budgets: readonly Budget[]): Plugin {
  return {
    name: "size-budgets",
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
        const over = budgets.filter((budget) => {
          const size = gzippedSize(budget, chunks);
          console.log(`${budget.name.padEnd(18)}${size.toFixed(1).padStart(6)} of ${budget.kB} kB`);
          return size > budget.kB;
        });
        if (over.length > 0) this.error(`Over the size budget: ${over.map(({ name }) => name).join(", ")}`);
      },
    },
  };
}
