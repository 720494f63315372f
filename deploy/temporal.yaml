# Temporal's dynamic configuration. The server does not start without the file.

# A request's workflow starts in the process that took the request.
system.enableEagerWorkflowStart:
  - value: true
