/** What GitHub answers instead: an HTTP status for REST, and an error `type` for GraphQL. */
export class Refusal extends Error {
  constructor(status, message, type = { 403: 'FORBIDDEN', 404: 'NOT_FOUND' }[status]) {
    super(message);
    this.status = status;
    this.type = type ?? 'UNPROCESSABLE';
  }
}

const COMMENT_LIMIT = 65_536;

export function checkCommentBody(body) {
  if (!body) throw new Refusal(422, 'Body cannot be blank');
  if (body.length > COMMENT_LIMIT) {
    throw new Refusal(422, `Body is too long (maximum is ${COMMENT_LIMIT} characters)`);
  }
}

/** `need` is such as `contents:write`. A repository that the token cannot see does not exist. */
export function authorise(viewer, repo, need) {
  if (!repo || (viewer.repositories && !viewer.repositories.includes(repo.fullName))) {
    throw new Refusal(404, 'Not Found');
  }
  const [scope, level] = need.split(':');
  const granted = scope === 'metadata' ? 'read' : viewer.permissions[scope];
  if (granted !== 'write' && granted !== level) {
    throw new Refusal(403, 'Resource not accessible by integration');
  }
}
