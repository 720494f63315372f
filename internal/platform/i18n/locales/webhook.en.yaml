refusal:
  unknown_cursor: "The cursor names an event that this feed does not have. It is another business's, or the database was restored from an earlier backup. Read again with no cursor."
  too_many_webhooks: "A business can have at most {{.limit}} webhooks. Delete one first."
