// Package core is the rules, the books, and doing a thing once.
//
//   - program is a business's rules, as pure arithmetic
//   - tenant binds a request to one business and an actor
//   - ledger is the only writer of value
//   - once makes a repeated request take effect a single time
//   - operation records each request that a workflow carries out
//   - approval makes an operation wait for a manager
//   - audit logs who did what
//
// They may import each other, platform and models. Features go around the ledger, not into it.
package core
