// Package temporal runs the real Temporal server and its UI in this process, on loopback.
// It takes minutes to compile, so only scrip-dev imports it.
package temporal

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"go.temporal.io/api/serviceerror"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	sdklog "go.temporal.io/sdk/log"
	"go.temporal.io/server/common/authorization"
	"go.temporal.io/server/common/cluster"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/dynamicconfig"
	"go.temporal.io/server/common/log"
	"go.temporal.io/server/common/metrics"
	server "go.temporal.io/server/temporal"
	"google.golang.org/protobuf/types/known/durationpb"

	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/launch"
)

// Namespace is the one that the server is started with.
const Namespace = "default"

// Config says where the server keeps its data and listens.
type Config struct {
	// DatabaseURL is Scrip's database. Temporal's two are made beside it.
	DatabaseURL string
	Port        int
	LogFile     string
}

// Start brings the server up, with its schemas, its namespace and Scrip's search attributes.
func Start(ctx context.Context, c Config) (stop func() error, err error) {
	logger := log.NewZapLogger(log.BuildZapLogger(log.Config{Level: "error", OutputFile: c.LogFile}))
	stores, err := prepareStores(ctx, c.DatabaseURL, logger)
	if err != nil {
		return nil, fmt.Errorf("prepare Temporal's databases: %w", err)
	}
	settings, err := configure(ctx, c.Port, stores)
	if err != nil {
		return nil, err
	}
	running, err := server.NewServer(
		server.WithConfig(settings), server.ForServices(server.DefaultServices), server.WithLogger(logger),
		server.WithCustomMetricsHandler(metrics.NoopMetricsHandler),
		server.WithAuthorizer(authorization.NewNoopAuthorizer()),
		server.WithClaimMapper(func(*config.Config) authorization.ClaimMapper { return authorization.NewNoopClaimMapper() }),
		server.WithDynamicConfigClient(oneMachine),
	)
	if err == nil {
		err = running.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("start Temporal (see %s): %w", c.LogFile, err)
	}
	if err := prepareNamespace(ctx, c.Port); err != nil {
		return nil, errors.Join(err, running.Stop())
	}
	return running.Stop, nil
}

// oneMachine suits a cluster of one: changes show soon, and nothing waits for peers.
var oneMachine = dynamicconfig.StaticClient{
	dynamicconfig.NamespaceCacheRefreshInterval.Key():       500 * time.Millisecond,
	dynamicconfig.EnableEagerWorkflowStart.Key():            true,
	dynamicconfig.MatchingNumTaskqueueReadPartitions.Key():  1,
	dynamicconfig.MatchingNumTaskqueueWritePartitions.Key(): 1,
}

func configure(ctx context.Context, frontendPort int, stores map[string]config.DataStore) (*config.Config, error) {
	services := map[string]config.Service{}
	for _, name := range []string{"frontend", "history", "matching", "worker"} {
		rpc := config.RPC{GRPCPort: frontendPort, BindOnIP: ports.Loopback}
		var err error
		if name != "frontend" {
			rpc.GRPCPort, err = ports.Pick(ctx, 0)
		}
		if err == nil {
			rpc.MembershipPort, err = ports.Pick(ctx, 0)
		}
		if err != nil {
			return nil, err
		}
		services[name] = config.Service{RPC: rpc}
	}
	const name = "active"
	return &config.Config{
		Global:      config.Global{Membership: config.Membership{MaxJoinDuration: 30 * time.Second, BroadcastAddress: ports.Loopback}},
		Persistence: config.Persistence{DefaultStore: mainStore, VisibilityStore: visibilityStore, NumHistoryShards: 4, DataStores: stores},
		Services:    services,
		ClusterMetadata: &cluster.Config{
			FailoverVersionIncrement: 10, MasterClusterName: name, CurrentClusterName: name,
			ClusterInformation: map[string]cluster.ClusterInformation{
				name: {Enabled: true, InitialFailoverVersion: 1, RPCAddress: ports.Address(frontendPort)},
			},
		},
		DCRedirectionPolicy: config.DCRedirectionPolicy{Policy: "noop"},
		PublicClient:        config.PublicClient{HostPort: ports.Address(frontendPort)},
	}, nil
}

func prepareNamespace(ctx context.Context, port int) error {
	temporalClient, err := client.NewLazyClient(client.Options{HostPort: ports.Address(port), Logger: sdklog.NewStructuredLogger(slog.Default())})
	if err != nil {
		return err
	}
	defer temporalClient.Close()
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	for {
		_, err := temporalClient.WorkflowService().RegisterNamespace(ctx, &workflowservice.RegisterNamespaceRequest{
			Namespace: Namespace, WorkflowExecutionRetentionPeriod: durationpb.New(7 * 24 * time.Hour),
		})
		if _, exists := errors.AsType[*serviceerror.NamespaceAlreadyExists](err); err == nil || exists {
			err = launch.AddSearchAttributes(ctx, temporalClient, Namespace)
		}
		if err == nil {
			return nil
		}
		select {
		case <-time.After(100 * time.Millisecond):
		case <-ctx.Done():
			return fmt.Errorf("prepare Temporal's namespace: %w", err)
		}
	}
}
