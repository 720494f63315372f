refusal:
  malformed_request: "The request cannot be read."
  not_found: "There is no {{.kind}} {{.id}}."
  method_not_allowed: "This route does not take {{.method}}."
  idempotency_conflict: "{{.key}} was already used for a different request."
  body_too_large: "The body is larger than the limit of {{.limit}} bytes."
  unsupported_media_type: "Send the body as application/json."
  invalid_request: "The request is not valid."
  rate_limited: "Too many requests: the limit is {{.limit}} a second. Try again shortly."
