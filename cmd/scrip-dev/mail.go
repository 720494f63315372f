package main

import (
	"context"
	"net"
	"net/http"
	"time"

	"github.com/scrip-ledger/scrip/internal/app/devstack/mailbox"
	"github.com/scrip-ledger/scrip/internal/app/devstack/ports"
)

// startMailbox catches the mail of every business that has no server of its own, unless SCRIP_SMTP_URL names another.
func (s *stack) startMailbox(ctx context.Context) error {
	if s.ready.SMTPURL = s.settings.SMTPURL; s.ready.SMTPURL != "" {
		return nil
	}
	box, err := mailbox.Start(ctx, mailbox.Config{})
	if err != nil {
		return err
	}
	s.stops = append(s.stops, func() error { box.Stop(); return nil })
	port, err := ports.Pick(ctx, s.usual(8025))
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", ports.Address(port))
	if err != nil {
		return err
	}
	pages := &http.Server{Handler: box.Handler(), ReadHeaderTimeout: 10 * time.Second}
	go func() { _ = pages.Serve(listener) }() // It ends when it is closed.
	s.stops = append(s.stops, pages.Close)
	s.ready.SMTPURL, s.ready.Mailbox = "smtp+plain://"+ports.Address(box.Port), "http://"+ports.Address(port)
	return nil
}
