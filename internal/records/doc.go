// Package records is what goes in and out in bulk, and what checks it.
//
//   - event is the feed, and webhook delivers it
//   - books keeps daily totals, and report reads them
//   - passbook is a customer's own view: what happened, their totals, and what is next
//   - simulation tries a program on past orders, and impact measures what it would do to members today
//   - importer reads files in, and export writes them out
//   - letter writes and sends the mail in the outbox
//   - erasure removes a person from every record
//   - keyring moves everything that is sealed to a new secret key
//   - verify audits the whole database
//   - metrics counts for Prometheus
//
// They may import each other, commerce, value, people, core, platform and models.
package records
