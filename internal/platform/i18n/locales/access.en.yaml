refusal:
  unauthenticated: "Send a valid API key or customer token as Authorization: Bearer."
  audience_required: "These keys sign the tokens of every app, so the business must set tokens.audience before any is accepted."
  token_expired: "The token has expired. Ask for a new one."
  business_required: "Send the business's publishable key as x-publishable-api-key."
  forbidden: "The role {{.role}} may not {{.permission}}."
  not_owner: "This {{.kind}} belongs to another customer."
  customer_required: "This route acts for a customer. Use the customer's token, or send X-Customer-Id with the key."
