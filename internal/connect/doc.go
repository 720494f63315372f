// Package connect is other people's systems, each behind a seam that a group below defines.
//
//   - medusa is a cart.Storefront for Medusa v2 stores
//   - xendit is a withdrawal.Provider
//   - smtp is a letter.Connection to a mail server
//
// They may import records, commerce, value, people, core, platform and models. Only package app and
// a system's own routes import them.
package connect
