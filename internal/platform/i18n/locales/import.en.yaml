refusal:
  unreadable_file: "The file cannot be imported."
  workbook_too_large: "The workbook is over a limit on its size ({{.what}}: {{.limit}}). Save the sheet as CSV."
  bad_rows: "Nothing was imported, because the file has bad rows: {{.count}}."
  preview_expired: "The preview is over a day old, or the program has changed since. Send the file again."
  import_paused: "The import paused after {{.done}} of {{.records}}, because Temporal cannot be reached. It goes on by itself when Temporal is back."
