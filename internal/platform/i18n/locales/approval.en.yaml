refusal:
  own_request: "Nobody decides their own request. Ask another manager."
  already_decided: "The request is already {{.status}}."
  approval_rejected: "A manager rejected the request. Nothing moved."
  approval_expired: "No manager decided the request in time. Nothing moved."
