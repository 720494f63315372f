warning:
  no_audience: "Customers' tokens are checked against a key set with no audience. If those keys sign tokens for any other app, its users can get in. Set tokens.audience."
  shared_keys: "Customers' tokens are being refused. Their key set signs for every app, so tokens.audience must be set to this app's ID."
