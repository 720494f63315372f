package app

import (
	"context"
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"log/slog"
	"os"
	"time"

	"go.opentelemetry.io/otel/propagation"
	"go.opentelemetry.io/otel/trace"
	"go.temporal.io/api/workflowservice/v1"
	"go.temporal.io/sdk/client"
	"go.temporal.io/sdk/contrib/opentelemetry"
	"go.temporal.io/sdk/log"
	"google.golang.org/grpc"
	"google.golang.org/grpc/backoff"
)

// dial makes a client that connects when it is first used, so that Scrip starts while Temporal is down. The tracer may be nil.
func (s TemporalSettings) dial(tracer trace.Tracer) (client.Client, error) {
	security, err := s.tlsConfig()
	if err != nil {
		return nil, err
	}
	// gRPC's own pauses between reconnections grow to two minutes.
	reconnect := grpc.WithConnectParams(grpc.ConnectParams{
		Backoff:           backoff.Config{BaseDelay: 100 * time.Millisecond, Multiplier: 1.5, Jitter: 0.2, MaxDelay: time.Second},
		MinConnectTimeout: 5 * time.Second,
	})
	options := client.Options{
		HostPort: s.Address, Namespace: s.Namespace,
		Logger: log.NewStructuredLogger(slog.New(warningsOnly{slog.Default().Handler()})),
		ConnectionOptions: client.ConnectionOptions{
			TLS: security, DialOptions: []grpc.DialOption{reconnect},
			GrpcCompression: &client.GrpcCompressionNone{}, // Histories hold little but IDs.
		},
	}
	if s.APIKey != "" {
		options.Credentials = client.NewAPIKeyStaticCredentials(s.APIKey)
	}
	if tracer != nil {
		// A worker takes its client's interceptors. Baggage is whatever a caller says, and would be kept in histories.
		tracing, err := opentelemetry.NewTracingInterceptor(opentelemetry.TracerOptions{
			Tracer: tracer, TextMapPropagator: propagation.TraceContext{}, DisableBaggage: true, AllowInvalidParentSpans: true,
		})
		if err != nil {
			return nil, err
		}
		options.Interceptors = append(options.Interceptors, tracing)
	}
	return client.NewLazyClient(options)
}

// probe asks about the namespace. A gRPC health check would pass with a wrong namespace or API key.
func (s TemporalSettings) probe(temporalClient client.Client) func(context.Context) bool {
	return func(ctx context.Context) bool {
		ctx, cancel := context.WithTimeout(ctx, 750*time.Millisecond) // Within the second that a probe is usually allowed.
		defer cancel()
		_, err := temporalClient.WorkflowService().DescribeNamespace(ctx, &workflowservice.DescribeNamespaceRequest{Namespace: s.Namespace})
		return err == nil
	}
}

// tlsConfig is nil unless a setting asks for TLS. An API key does: it is never sent in the clear.
func (s TemporalSettings) tlsConfig() (*tls.Config, error) {
	if !s.TLS && s.APIKey+s.TLSCA+s.TLSCert+s.TLSKey+s.TLSServerName == "" {
		return nil, nil
	}
	config := &tls.Config{MinVersion: tls.VersionTLS12, ServerName: s.TLSServerName}
	if s.TLSCA != "" {
		pem, err := os.ReadFile(s.TLSCA)
		if err != nil {
			return nil, fmt.Errorf("TEMPORAL_TLS_CA: %w", err)
		}
		if config.RootCAs = x509.NewCertPool(); !config.RootCAs.AppendCertsFromPEM(pem) {
			return nil, fmt.Errorf("TEMPORAL_TLS_CA: %s holds no PEM certificate", s.TLSCA)
		}
	}
	if s.TLSCert+s.TLSKey != "" {
		pair, err := tls.LoadX509KeyPair(s.TLSCert, s.TLSKey)
		if err != nil {
			return nil, fmt.Errorf("TEMPORAL_TLS_CERT and TEMPORAL_TLS_KEY: %w", err)
		}
		config.Certificates = []tls.Certificate{pair}
	}
	return config, nil
}

// warningsOnly keeps the SDK's running commentary out of the log.
type warningsOnly struct{ slog.Handler }

func (w warningsOnly) Enabled(ctx context.Context, level slog.Level) bool {
	return level >= slog.LevelWarn && w.Handler.Enabled(ctx, level)
}

func (w warningsOnly) WithAttrs(attrs []slog.Attr) slog.Handler {
	return warningsOnly{w.Handler.WithAttrs(attrs)}
}
