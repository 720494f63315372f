package outbox

import (
	"cmp"
	"context"
	"errors"
	"math"
	"net/mail"
	"net/url"
	"strconv"
	"strings"

	"gorm.io/gorm/clause"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/customer"
	"github.com/scrip-ledger/scrip/internal/platform/check"
	"github.com/scrip-ledger/scrip/internal/platform/outbound"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

// Setup turns a business's mail on, or replaces its settings.
type Setup struct {
	From     string             `json:"from" maxLength:"500" doc:"Such as hello@shop.example, or Corner Shop <hello@shop.example>. The default name is the business's."`
	Receipts bool               `json:"receipts,omitempty" doc:"Send a receipt for each paid order."`
	Join     bool               `json:"join,omitempty" doc:"Let anyone become a member on the wallet's sign-in page."`
	Server   *models.MailServer `json:"server,omitempty" doc:"Leave it out to use the installation's, if SCRIP_SMTP_URL names one."`
}

// Installation is what the operator has decided about mail.
type Installation struct {
	// Server serves the businesses that have none of their own. It is nil if there is none.
	Server *models.MailServer
	// PublicURL begins every link. If it is empty, each business's BaseURL does.
	PublicURL string
	// Outbound bounds the servers that a business may name.
	Outbound outbound.Policy
}

// Settings reads the business's, or nil if its mail is off.
func Settings(r tenant.Reader) (*models.MailSettings, error) {
	return store.Find[models.MailSettings](r.Own())
}

// Required is Settings, and refuses if mail is off.
func Required(r tenant.Reader) (*models.MailSettings, error) {
	settings, err := Settings(r)
	if err == nil && settings == nil {
		return nil, refusal.MailOff.New()
	}
	return settings, err
}

// Configure turns mail on. BaseURL is the address at which the owner has reached Scrip.
func (i Installation) Configure(ctx context.Context, scope *tenant.Scope, baseURL string, setup Setup) (*models.MailSettings, error) {
	if err := i.check(setup); err != nil {
		return nil, err
	}
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.MailSettings, error) {
		before, err := store.Find[models.MailSettings](tx.Own().Clauses(store.ForUpdate))
		if err != nil {
			return nil, err
		}
		settings := &models.MailSettings{BusinessID: tx.BusinessID, Sender: strings.TrimSpace(setup.From), Receipts: setup.Receipts, WalletJoin: setup.Join, BaseURL: baseURL}
		if setup.Server != nil {
			server := withDefaults(*setup.Server)
			// A stored password goes to no other host, and over no weaker connection, than it was given for.
			if server.Password != "" {
				settings.SealedPassword = tx.Secrets.Seal(passwordLabel(scope), []byte(server.Password))
			} else if before != nil && before.Server != nil && *before.Server == server {
				settings.SealedPassword = before.SealedPassword
			}
			if server.Password, settings.Server = "", &server; (server.Username == "") != (settings.SealedPassword == nil) {
				return nil, refusal.Invalid("server.password", "must be given with a user name, and again when the server changes")
			}
		}
		audit.Record(tx, "mail.configured", tx.BusinessID.String(), audit.Details{
			"from": settings.Sender, "receipts": setup.Receipts, "join": setup.Join, "server": settings.Server,
		})
		return settings, tx.DB.Clauses(clause.OnConflict{UpdateAll: true}).Create(settings).Error
	})
}

func (i Installation) check(setup Setup) error {
	var p check.Problems
	from, err := mail.ParseAddress(setup.From)
	if err == nil {
		_, err = customer.Email(from.Address)
	}
	if err != nil || check.OptionalID("from", from.Name) != nil {
		p.Add(refusal.Invalid("from", "must be one address, such as hello@shop.example or Corner Shop <hello@shop.example>"))
	}
	if setup.Server == nil {
		if i.Server == nil {
			p.Add(refusal.Invalid("server.host", "is required, since this installation has no mail server of its own"))
		}
		return p.Err()
	}
	server := withDefaults(*setup.Server)
	p.Add(check.OneOf("server.security", server.Security, models.MailStartTLS, models.MailTLS, models.MailPlain),
		check.Text("server.username", server.Username), check.Text("server.password", server.Password), i.Outbound.CheckHost("server.host", server.Host))
	if server.Port < 1 || server.Port > math.MaxUint16 {
		p.Add(refusal.Invalid("server.port", "must be from 1 to %d", math.MaxUint16))
	}
	return p.Err()
}

func withDefaults(server models.MailServer) models.MailServer {
	server.Security = cmp.Or(server.Security, models.MailStartTLS)
	server.Port = cmp.Or(server.Port, map[string]int{models.MailStartTLS: 587, models.MailTLS: 465, models.MailPlain: 25}[server.Security])
	return server
}

// ParseServer reads a server from a URL such as smtp://user:password@mail.example. An empty one gives nil.
func ParseServer(text string) (*models.MailServer, error) {
	if text == "" {
		return nil, nil
	}
	securities := map[string]string{"smtp": models.MailStartTLS, "smtps": models.MailTLS, "smtp+plain": models.MailPlain}
	parsed, err := url.Parse(text)
	if err != nil || parsed.Hostname() == "" || securities[parsed.Scheme] == "" || len(parsed.Path+parsed.RawQuery+parsed.Fragment) > 1 {
		return nil, errors.New("must be such as smtp://user:password@mail.example:587, with smtp, smtps or smtp+plain") // The cause may quote the password.
	}
	server := models.MailServer{Host: parsed.Hostname(), Security: securities[parsed.Scheme], Username: parsed.User.Username()}
	server.Port, _ = strconv.Atoi(parsed.Port()) // It is digits, or empty.
	server.Password, _ = parsed.User.Password()
	return new(withDefaults(server)), nil
}

func passwordLabel(scope *tenant.Scope) string { return "mail password/" + scope.BusinessID.String() }

// ServerOf is the server that a business sends through, with its password, and the policy on connecting to it.
func (i Installation) ServerOf(scope *tenant.Scope, settings *models.MailSettings) (server models.MailServer, policy outbound.Policy, err error) {
	switch policy = i.Outbound; {
	case settings.Server != nil:
		var password []byte
		if settings.SealedPassword != nil {
			password, err = scope.Secrets.Open(passwordLabel(scope), settings.SealedPassword)
		}
		server = *settings.Server
		server.Password = string(password)
	case i.Server != nil:
		server, policy.AllowPrivate = *i.Server, true // The operator chose it.
	default:
		err = errors.New("the business has no mail server, and SCRIP_SMTP_URL is not set")
	}
	return server, policy, err
}

// TurnOff stops a business's mail, and drops what was waiting. It returns the settings that it had.
func TurnOff(ctx context.Context, scope *tenant.Scope) (*models.MailSettings, error) {
	return tenant.Write(ctx, scope, func(tx *tenant.Tx) (*models.MailSettings, error) {
		settings, err := Required(tx.Reader)
		if err != nil {
			return nil, err
		}
		tx.Queue(`UPDATE mails SET status = 'dropped', problem = 'Mail was turned off', next_attempt_at = NULL, ended_at = $2
			WHERE business_id = $1 AND status = 'pending'`, tx.BusinessID, tx.Now)
		audit.Record(tx, "mail.turned_off", tx.BusinessID.String(), nil)
		return settings, tx.DB.Delete(settings).Error
	})
}
