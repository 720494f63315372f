// Package testkit gives tests real PostgreSQL and real Scrip processes. A service that cannot be
// started fails the test; nothing is skipped.
//
// It stands outside the order of the groups. It may import any of them, and only tests import it.
package testkit
