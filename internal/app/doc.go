// Package app is the top group: it assembles a running Scrip from its settings.
//
//   - cli is the commands of scrip
//   - devstack runs PostgreSQL and Temporal for scrip-dev and for tests
//   - demo fills a new installation with businesses to look at
//
// They may import anything but testkit. No other group imports api, worker, workflows or activities.
package app
