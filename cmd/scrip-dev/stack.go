package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/scrip-ledger/scrip/internal/app"
	"github.com/scrip-ledger/scrip/internal/app/demo"
	"github.com/scrip-ledger/scrip/internal/app/devstack"
	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
	"github.com/scrip-ledger/scrip/internal/app/devstack/temporal"
	"github.com/scrip-ledger/scrip/internal/launch"
	"github.com/scrip-ledger/scrip/internal/platform/logging"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
)

// stack starts its parts in order, and stops them in reverse.
type stack struct {
	dir, readyFile     string
	port, temporalPort int
	demo, noService    bool

	settings app.Settings
	listener net.Listener
	ready    devstack.Ready
	stops    []func() error
	failed   chan error
}

func (s *stack) run(ctx context.Context, out io.Writer) (err error) {
	s.failed = make(chan error, 2)
	defer func() {
		for _, stop := range slices.Backward(s.stops) {
			err = errors.Join(err, stop())
		}
	}()
	for _, start := range []func(context.Context) error{s.claimDirectory, s.listen, s.startPostgres, s.startTemporal, s.startMailbox, s.startService} {
		if err := start(ctx); ctx.Err() != nil {
			return nil // Being told to stop is no failure.
		} else if err != nil {
			return err
		}
	}
	if err := s.announce(out); err != nil {
		return err
	}
	select {
	case err := <-s.failed:
		return err
	case <-ctx.Done():
		return nil
	}
}

func (s *stack) path(name string) string { return filepath.Join(s.dir, name) }

func (s *stack) claimDirectory(context.Context) (err error) {
	if s.settings, err = app.ReadSettings(nil); err != nil {
		return err
	}
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	log, err := os.OpenFile(s.path("scrip.log"), os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	s.stops = append(s.stops, log.Close)
	if syscall.Flock(int(log.Fd()), syscall.LOCK_EX|syscall.LOCK_NB) != nil {
		return fmt.Errorf("another scrip-dev is using %s", s.dir)
	}
	slog.SetDefault(logging.New(log, s.settings.LogLevel))
	if err := os.Remove(s.readyFile); s.readyFile != "" && !errors.Is(err, os.ErrNotExist) {
		return err // One from an earlier run would be believed.
	}
	return nil
}

// listen comes first, so that a port which is in use is reported at once.
func (s *stack) listen(ctx context.Context) (err error) {
	if s.noService {
		return nil
	}
	if s.listener, err = new(net.ListenConfig).Listen(ctx, "tcp", ports.Address(s.port)); err != nil {
		return fmt.Errorf("%w; choose another with --port", err)
	}
	s.ready.API = "http://" + s.listener.Addr().String()
	return nil
}

// usual is a part's usual port, unless every port is to be picked freely.
func (s *stack) usual(port int) int {
	if s.port == 0 {
		return 0
	}
	return port
}

func (s *stack) startPostgres(ctx context.Context) error {
	if s.ready.DatabaseURL = s.settings.DatabaseURL; s.ready.DatabaseURL != "" {
		return nil
	}
	cluster, err := postgres.Start(ctx, postgres.Config{Dir: s.path("postgres"), Port: s.usual(15432)})
	if err != nil {
		return err
	}
	s.stops = append(s.stops, cluster.Stop)
	go func() {
		<-cluster.Ended()
		s.failed <- fmt.Errorf("PostgreSQL stopped; see %s", s.path("postgres/postgres.log"))
	}()
	s.ready.DatabaseURL, err = postgres.CreateDatabase(ctx, cluster.URL, "scrip", "template0")
	return err
}

func (s *stack) startTemporal(ctx context.Context) (err error) {
	if s.temporalPort == 0 {
		if s.temporalPort, err = ports.Pick(ctx, s.usual(7233)); err != nil {
			return err
		}
	}
	stop, err := temporal.Start(ctx, temporal.Config{DatabaseURL: s.ready.DatabaseURL, Port: s.temporalPort, LogFile: s.path("temporal.log")})
	if err != nil {
		return err
	}
	s.stops = append(s.stops, stop)
	uiPort, err := ports.Pick(ctx, s.usual(8233))
	if err != nil {
		return err
	}
	stopUI, err := temporal.StartUI(ctx, s.temporalPort, uiPort)
	if err != nil {
		return err
	}
	s.stops = append(s.stops, func() error { stopUI(); return nil })
	s.ready.Temporal, s.ready.TemporalUI = ports.Address(s.temporalPort), "http://"+ports.Address(uiPort)
	return nil
}

func (s *stack) startService(ctx context.Context) (err error) {
	if s.ready.SecretKey, err = s.secretKey(); err != nil || s.noService {
		return err
	}
	settings, clock := s.settings, &demo.Clock{}
	settings.DatabaseURL, settings.SecretKey = s.ready.DatabaseURL, s.ready.SecretKey
	settings.PublicURL, settings.SMTPURL = cmp.Or(settings.PublicURL, s.ready.API), s.ready.SMTPURL
	settings.Temporal = app.TemporalSettings{Address: s.ready.Temporal, Namespace: temporal.Namespace, TaskQueue: "scrip", UIURL: s.ready.TemporalUI}
	if _, set := os.LookupEnv("SCRIP_ALLOW_PRIVATE_URLS"); !set {
		settings.AllowPrivateURLs = true // Everything that a developer points Scrip at is on this machine.
	}
	service, err := app.Open(ctx, settings, app.Options{Clock: clock.Now})
	if err != nil {
		return err
	}
	running, stop := context.WithCancel(context.WithoutCancel(ctx))
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		s.failed <- service.Run(running, s.listener, true)
	}()
	s.stops = append(s.stops, func() error { stop(); <-stopped; return service.Close() })

	if err := warmUp(ctx, service); err != nil {
		return fmt.Errorf("%w; see the logs in %s", err, s.dir)
	}
	s.ready.Businesses, err = demo.Load(ctx, s.path("demo.json"), s.demo, service.Backend, clock)
	return err
}

func (s *stack) secretKey() (string, error) {
	if s.settings.SecretKey != "" {
		return s.settings.SecretKey, nil
	}
	key, err := os.ReadFile(s.path("secret-key"))
	if errors.Is(err, os.ErrNotExist) {
		key = []byte(secret.Token(""))
		err = devstack.WriteFile(s.path("secret-key"), key)
	}
	return string(key), err
}

// warmUp runs one round of the janitor, which needs the worker, the search attributes and a regular activity.
func warmUp(ctx context.Context, service *app.App) error {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Minute)
	defer cancel()
	select {
	case <-service.Working():
	case <-ctx.Done():
		return errors.New("the worker did not start")
	}
	for {
		_, err := launch.RunJanitor[any](ctx, service.Launcher)
		if err == nil || ctx.Err() != nil {
			return err
		}
		time.Sleep(200 * time.Millisecond)
	}
}
