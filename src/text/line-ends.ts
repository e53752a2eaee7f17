/**
 * Turns each CR that ends a line on its own into LF, which moves no offset and no line. YAML counts
 * it as a line end, but the `yaml` package does not, and would take what follows for more of a comment.
 */
export function withoutLoneCr(text: string): string {
  return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
}
