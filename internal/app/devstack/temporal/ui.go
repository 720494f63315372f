package temporal

import (
	"context"
	"fmt"
	"net"
	"time"

	ui "github.com/temporalio/ui-server/v2/server"
	"github.com/temporalio/ui-server/v2/server/config"
	"github.com/temporalio/ui-server/v2/server/server_options"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
)

// StartUI serves the Temporal UI for the server on serverPort.
func StartUI(ctx context.Context, serverPort, port int) (stop func(), err error) {
	server := ui.NewServer(server_options.WithConfigProvider(&config.Config{
		TemporalGRPCAddress: ports.Address(serverPort), Host: ports.Loopback, Port: port, EnableUI: true, DefaultNamespace: Namespace,
		HideLogs: true, DisableNewsFetch: true, CORS: config.CORS{CookieInsecure: true},
	}))
	go func() { _ = server.Start() }() // It ends the process itself if it cannot listen.
	for range 100 {
		var conn net.Conn
		if conn, err = new(net.Dialer).DialContext(ctx, "tcp", ports.Address(port)); err == nil {
			return server.Stop, conn.Close()
		}
		time.Sleep(50 * time.Millisecond)
	}
	return nil, fmt.Errorf("start the Temporal UI: %w", err)
}
