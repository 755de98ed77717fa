import { cpus } from "node:os";
import type { Reporter, TestCase, TestError, TestResult } from "@playwright/test/reporter";

export default class RatioReporter implements Reporter {
  onBegin(): void {
    console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  }

  onStdOut(chunk: string | Buffer): void {
    process.stdout.write(chunk);
  }

  onError(error: TestError): void {
    console.error(error.stack ?? error.message);
  }

  onTestEnd(bench: TestCase, result: TestResult): void {
    console.log(`\n${bench.title}`);
    for (const { description } of result.annotations) console.log(`  ${description}`);
    for (const error of result.errors) {
      if (!error.message?.includes("target: ")) this.onError(error);
    }
  }
}
