refusal:
  own_request: "Nobody decides their own request. Ask another manager."
  already_decided: "The request is already {{.status}}."
  approval_rejected: "A manager rejected the request. Nothing moved."
  approval_expired: "No manager decided the request in time. Nothing moved."
  approval_cancelled: "The request was called off. Nothing moved."
  over_staff_limit: "{{.requested}} is over the limit of {{.limit}}, above which a manager must approve. {{if .owner}}An owner may do it.{{else}}Grant it to one customer at a time.{{end}}"
  refund_more_than_approved: "This refund now comes to {{.requested}}, but the manager approved {{.approved}}. Send it again."
  refund_needs_approval: "Other refunds have taken this order past {{.limit}}, above which a manager must approve. Send the refund again."
