// Package launch starts, signals and waits for workflows. It names them rather than importing them,
// so that both the API above the workflows and the janitor below them can use it.
//
// It may import Temporal's client, models, and every group but app and connect.
package launch
