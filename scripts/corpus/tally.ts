/** Counts checks, prints the ones that fail, and sets the exit code. */
export class Tally {
  private passed = 0;
  private failed = 0;

  check(name: string, holds: boolean, detail = ''): void {
    if (holds) this.passed++;
    else {
      this.failed++;
      console.log(`FAIL ${name} ${detail}`);
    }
  }

  equal(name: string, actual: unknown, expected: unknown): void {
    const [found, wanted] = [JSON.stringify(actual), JSON.stringify(expected)];
    this.check(name, found === wanted, `is ${found}, expected ${wanted}`);
  }

  close(label: string): void {
    console.log(`${label}: ${this.passed} passed, ${this.failed} failed`);
    if (this.failed > 0 || this.passed === 0) process.exitCode = 1;
  }
}
