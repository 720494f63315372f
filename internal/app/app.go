package app

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"go.opentelemetry.io/otel/trace"
	"go.temporal.io/sdk/interceptor"

	"github.com/scrip-ledger/scrip/activities"
	"github.com/scrip-ledger/scrip/api"
	"github.com/scrip-ledger/scrip/api/edge"
	"github.com/scrip-ledger/scrip/internal/commerce/cart"
	"github.com/scrip-ledger/scrip/internal/connect/smtp"
	"github.com/scrip-ledger/scrip/internal/connect/xendit"
	"github.com/scrip-ledger/scrip/internal/core/ledger"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/people/auth"
	"github.com/scrip-ledger/scrip/internal/people/outbox"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/internal/records/keyring"
	"github.com/scrip-ledger/scrip/internal/records/letter"
	"github.com/scrip-ledger/scrip/internal/records/metrics"
	"github.com/scrip-ledger/scrip/internal/value/withdrawal"
	"github.com/scrip-ledger/scrip/worker"
)

// Version is set when a release is linked.
var Version = "dev"

// Options are for programs that embed the service: scrip-dev, and tests.
type Options struct {
	// Clock replaces the system's.
	Clock func() time.Time
	// OutboundTimeout replaces the default for calls to businesses' services.
	OutboundTimeout time.Duration
	// XenditURL replaces the address of Xendit's API.
	XenditURL string
	// MailRoots replace the system's certificate authorities for mail servers.
	MailRoots *x509.CertPool
	// Unscheduled leaves the janitor and the daily jobs unscheduled.
	Unscheduled  bool
	Interceptors []interceptor.WorkerInterceptor
	// Traces, if set, gets spans of requests, workflows and SQL.
	Traces trace.TracerProvider
	// Storefronts come before those that Scrip ships with.
	Storefronts cart.Storefronts
}

// App is one process's share of Scrip.
type App struct {
	*edge.Backend
	settings Settings
	options  Options
	working  chan struct{}
}

// OpenDirectory connects to the database and brings its schema up to date. For a command that only reads, a standby will do.
func OpenDirectory(ctx context.Context, settings Settings) (*tenant.Directory, error) {
	return openDirectory(ctx, settings, store.Config{})
}

func openDirectory(ctx context.Context, settings Settings, config store.Config) (*tenant.Directory, error) {
	if settings.DatabaseURL == "" {
		return nil, errors.New("DATABASE_URL must be set, such as postgres://scrip:password@localhost/scrip")
	}
	config.URL, config.MaxConnections = settings.DatabaseURL, settings.DatabaseConnections
	db, err := store.Open(ctx, config)
	if err != nil {
		return nil, err
	}
	if _, err := db.Migrate(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return &tenant.Directory{Store: db}, nil
}

// Open readies everything but starts nothing. It needs PostgreSQL to be up, and not Temporal.
func Open(ctx context.Context, settings Settings, options Options) (*App, error) {
	box, err := secret.NewBox(settings.SecretKey, settings.OtherSecretKey)
	if err != nil {
		return nil, err
	}
	mailServer, err := outbox.ParseServer(settings.SMTPURL)
	if err != nil {
		return nil, err
	}
	directory, err := openDirectory(ctx, settings, store.Config{Clock: options.Clock, Writable: true, Traces: options.Traces})
	if err != nil {
		return nil, err
	}
	directory.Secrets = box
	if err := keyring.Admit(ctx, directory.Store, box); err != nil {
		return nil, errors.Join(err, directory.Store.Close())
	}
	if err := ledger.MendZones(directory.Store.Query(ctx)); err != nil {
		return nil, errors.Join(err, directory.Store.Close())
	}
	var tracer trace.Tracer
	if options.Traces != nil {
		tracer = options.Traces.Tracer("scrip")
	}
	temporalClient, err := settings.Temporal.dial(tracer)
	if err != nil {
		return nil, errors.Join(err, directory.Store.Close())
	}
	policy := settings.outbound(options.OutboundTimeout)
	backend := &edge.Backend{
		Directory: directory,
		Auth:      &auth.Authenticator{Directory: directory, Client: policy.Client()},
		Launcher:  &launch.Launcher{Client: temporalClient, TaskQueue: settings.Temporal.TaskQueue, Patience: settings.WorkflowWait},
		Outbound:  policy, PublicURL: settings.PublicURL, Version: Version,
		Limits:      &edge.Limits{PerKey: settings.RateLimit, PerCustomer: settings.CustomerRateLimit},
		Storefronts: slices.Concat(options.Storefronts, storefronts(policy)),
		Payer:       withdrawal.Payer{Directory: directory, Client: policy.Client(), Providers: []withdrawal.Provider{xendit.Provider{Address: options.XenditURL}}},
		Mail: letter.Office{
			Installation: outbox.Installation{Server: mailServer, PublicURL: settings.PublicURL, Outbound: policy}, Dial: smtp.Client{Roots: options.MailRoots}.Dial,
		},
		TemporalUp: settings.Temporal.probe(temporalClient), Tracer: tracer,
	}
	for _, network := range settings.TrustedProxies {
		backend.TrustedProxies = append(backend.TrustedProxies, network.String())
	}
	backend.Metrics = metrics.New(directory.Store, backend.TemporalUp, Version)
	if ui := settings.Temporal.UIURL; ui != "" {
		backend.TemporalUI = strings.TrimSuffix(ui, "/") + "/namespaces/" + url.PathEscape(settings.Temporal.Namespace)
	}
	return &App{Backend: backend, settings: settings, options: options, working: make(chan struct{})}, nil
}

// Close releases the connections.
func (a *App) Close() error {
	a.Launcher.Client.Close()
	return a.Directory.Store.Close()
}

// Working is closed once the worker has first started.
func (a *App) Working() <-chan struct{} { return a.working }

// Run serves HTTP on listener, unless it is nil, and runs a worker, if asked to, until ctx ends. It
// then lets requests finish before it stops the worker that they may be waiting for.
func (a *App) Run(ctx context.Context, listener net.Listener, withWorker bool) error {
	background, stop := context.WithCancel(context.WithoutCancel(ctx))
	var running sync.WaitGroup
	defer running.Wait()
	defer stop()
	running.Go(func() { keyring.Hold(background, a.Directory.Store, a.Directory.Secrets) })
	if address := a.settings.MetricsListen; address != "" {
		monitor, err := new(net.ListenConfig).Listen(ctx, "tcp", address)
		if err != nil {
			return fmt.Errorf("SCRIP_METRICS_LISTEN: %w", err)
		}
		running.Go(func() {
			if err := serve(background, "serving metrics", monitor, api.NewMonitor(a.Backend), time.Second); err != nil {
				slog.ErrorContext(ctx, "cannot serve metrics", "error", err)
			}
		})
	}
	if withWorker {
		doing := activities.New(a.Directory, a.Launcher, a.Outbound.Client(), a.Storefronts...)
		running.Go(func() {
			worker.Run(background, worker.Config{
				Launcher: a.Launcher, Store: a.Directory.Store,
				Activities: activities.MailingBy(activities.PayingBy(doing, a.Payer.Providers...), a.Mail),
				Namespace:  a.settings.Temporal.Namespace, Unscheduled: a.options.Unscheduled, Interceptors: a.options.Interceptors,
			}, sync.OnceFunc(func() {
				slog.InfoContext(ctx, "working", "task_queue", a.Launcher.TaskQueue, "version", Version)
				close(a.working)
			}))
		})
	}
	serving, stopServing := context.WithCancel(background)
	defer stopServing()
	defer context.AfterFunc(ctx, func() {
		a.Stopping.Store(true)
		slog.InfoContext(ctx, "stopping")
		if listener != nil {
			time.Sleep(a.settings.DrainDelay) // A load balancer goes on sending until it has seen /readyz fail.
		}
		stopServing()
	})()
	if listener == nil {
		<-serving.Done()
		return nil
	}
	return serve(serving, "listening", listener, api.NewRouter(a.Backend), a.settings.WorkflowWait+10*time.Second)
}

func serve(ctx context.Context, announcement string, listener net.Listener, handler http.Handler, grace time.Duration) error {
	server := &http.Server{
		Handler: handler, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: time.Minute, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 32 << 10,
		ErrorLog: slog.NewLogLogger(slog.Default().Handler(), slog.LevelWarn),
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	slog.InfoContext(ctx, announcement, "address", listener.Addr().String(), "version", Version)
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), grace)
	defer cancel()
	if server.Shutdown(ctx) != nil {
		slog.WarnContext(ctx, "cutting off the requests that have not finished")
		return server.Close()
	}
	return nil
}

// Unlock gives a command's directory the secret key, if that is the database's, until ctx ends.
func Unlock(ctx context.Context, directory *tenant.Directory) error {
	settings, err := ReadSettings(nil)
	if err != nil {
		return err
	}
	box, err := secret.NewBox(settings.SecretKey, settings.OtherSecretKey)
	if err != nil {
		return err
	} else if err := keyring.Admit(ctx, directory.Store, box); err != nil {
		return err
	}
	directory.Secrets = box
	go keyring.Hold(ctx, directory.Store, box)
	return nil
}
