package temporal

import (
	"context"
	"errors"
	"net"
	"net/url"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"
	"go.temporal.io/server/common/config"
	"go.temporal.io/server/common/log"
	"go.temporal.io/server/common/persistence/sql/sqlplugin/postgresql"
	"go.temporal.io/server/tools/common/schema"
	"go.temporal.io/server/tools/sql"

	"github.com/scrip-ledger/scrip/internal/app/devstack/postgres"
)

// The stores are named for the directories of their schemas in the server's module.
const (
	mainStore       = "temporal"
	visibilityStore = "visibility"
)

func prepareStores(ctx context.Context, databaseURL string, logger log.Logger) (map[string]config.DataStore, error) {
	scrip, err := pgx.ParseConfig(databaseURL)
	if err != nil {
		return nil, errors.New("DATABASE_URL is not a PostgreSQL URL")
	}
	stores := map[string]config.DataStore{}
	for name, connections := range map[string]int{mainStore: 8, visibilityStore: 2} {
		store := &config.SQL{
			PluginName: postgresql.PluginNamePGX, DatabaseName: scrip.Database + "_" + name, User: scrip.User, Password: scrip.Password,
			ConnectAddr: net.JoinHostPort(scrip.Host, strconv.Itoa(int(scrip.Port))), ConnectProtocol: "tcp",
			ConnectAttributes: map[string]string{"sslmode": "prefer"}, MaxConns: connections, MaxIdleConns: connections,
		}
		if strings.HasPrefix(scrip.Host, "/") {
			store.ConnectAddr, store.ConnectAttributes["host"], store.ConnectAttributes["port"] = "localhost", scrip.Host, strconv.Itoa(int(scrip.Port))
		}
		storeURL, err := postgres.CreateDatabase(ctx, databaseURL, store.DatabaseName, "template0")
		if err != nil {
			return nil, err
		}
		address, _ := url.Parse(storeURL)
		for key, values := range address.Query() {
			store.ConnectAttributes[key] = values[0]
		}
		if err := migrate(store, name, logger); err != nil {
			return nil, err
		}
		stores[name] = config.DataStore{SQL: store}
	}
	return stores, nil
}

func migrate(store *config.SQL, name string, logger log.Logger) error {
	conn, err := sql.NewConnection(store, logger)
	if err != nil {
		return err
	}
	defer conn.Close()
	if _, err := conn.ReadSchemaVersion(); err != nil {
		if err := schema.NewSetupSchemaTask(conn, &schema.SetupConfig{InitialVersion: "0.0"}, logger).Run(); err != nil {
			return err
		}
	}
	err = schema.NewUpdateSchemaTask(conn, &schema.UpdateConfig{DBName: store.DatabaseName, SchemaName: "postgresql/v12/" + name}, logger).Run()
	if err != nil || name != mainStore {
		return err
	}
	// This is the only server, so any other member is an earlier run, which it would wait to hear from.
	return conn.Exec("DELETE FROM cluster_membership")
}
