refusal:
  internal_error: "Something went wrong in Scrip. Repeat the request with the same Idempotency-Key."
  unavailable: "Scrip cannot reach {{.service}} just now. Repeat the request shortly."
  abandoned: "The request was interrupted and has been undone. Nothing moved; send it again."
  in_progress: "The request is still running. Repeat it shortly to get its answer."
