/** The JSON result lies beside the report, under the same name. */
export function jsonPathOf(reportPath: string): string {
  return `${reportPath.replace(/\.md$/, '')}.json`;
}
