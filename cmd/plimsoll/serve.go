package main

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/signal"
	"strconv"
	"syscall"
	"time"

	"plimsoll/cmd/plimsoll/internal/site"
	"plimsoll/internal/words"
)

type serveCommand struct {
	Host string `default:"127.0.0.1" help:"Address to listen on. 0.0.0.0 serves the whole network."`
	Port int    `default:"8080" env:"PORT" help:"Port to listen on. 0 takes any that is free."`
}

func (s serveCommand) Run(c *console) error {
	files, err := site.Files()
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(s.Host, strconv.Itoa(s.Port)))
	if err != nil {
		return words.M("%s; choose another with --port or --host", err)
	}
	pages := http.FileServerFS(files)
	server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("X-Frame-Options", "DENY")
		pages.ServeHTTP(w, r)
	})}
	ctx, stop := signal.NotifyContext(c.ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, func() { _ = server.Close() })

	fmt.Fprintln(c.stdout, c.lang.T("Plimsoll is at http://%s/ (Ctrl-C stops it)", listener.Addr().String()))
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
