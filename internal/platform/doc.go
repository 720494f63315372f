// Package platform is the bottom group: tools that know no loyalty rule.
//
//   - amount reads exact decimals, and is the one place where they are rounded
//   - check validates the text in a request
//   - convoy lets callers share one trip to the database
//   - i18n holds every message, in English and Indonesian
//   - logging sets up the log
//   - outbound calls addresses that a business has chosen
//   - refusal names each reason for declining a request
//   - secret makes tokens and seals what must not be read from the database
//   - sheet reads CSV files and workbooks
//   - store is the pool and its transactions
//   - tracing sends OpenTelemetry traces
//
// They may import each other and models.
package platform
