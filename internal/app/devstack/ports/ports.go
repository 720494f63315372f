// Package ports finds loopback ports for servers that cannot be handed a listener.
package ports

import (
	"context"
	"errors"
	"math/rand/v2"
	"net"
	"strconv"
	"sync"
)

// Loopback is the only address that development servers listen on.
const Loopback = "127.0.0.1"

var given sync.Map

// Address is a port on loopback.
func Address(port int) string { return net.JoinHostPort(Loopback, strconv.Itoa(port)) }

// Pick returns preferred if it is free and not zero, and otherwise another free port. It chooses
// below the range of outgoing connections, one of which could take the port before its server does.
func Pick(ctx context.Context, preferred int) (int, error) {
	for attempt := range 200 {
		port := preferred
		if port == 0 || attempt > 0 {
			port = 15000 + rand.IntN(17000) //nolint:gosec // A port is no secret.
		}
		if _, taken := given.LoadOrStore(port, true); taken {
			continue
		}
		if listener, err := new(net.ListenConfig).Listen(ctx, "tcp", Address(port)); err == nil {
			return port, listener.Close()
		}
	}
	return 0, errors.New("no free port on loopback")
}
