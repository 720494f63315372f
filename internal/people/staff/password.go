package staff

import (
	"context"
	"strings"
	"sync"

	"golang.org/x/crypto/bcrypt"

	"github.com/scrip-ledger/scrip/internal/core/audit"
	"github.com/scrip-ledger/scrip/internal/core/tenant"
	"github.com/scrip-ledger/scrip/internal/people/throttle"
	"github.com/scrip-ledger/scrip/internal/platform/refusal"
	"github.com/scrip-ledger/scrip/internal/platform/secret"
	"github.com/scrip-ledger/scrip/internal/platform/store"
	"github.com/scrip-ledger/scrip/models"
)

const (
	hashCost         = 11
	shortestPassword = 12
	longestPassword  = 72 // bcrypt reads no further.
	// mostBusinesses bounds the hashes that one sign-in checks, for an email that several businesses use.
	mostBusinesses = 5
)

func newPassword() string {
	return strings.ToLower(secret.Code(5) + "-" + secret.Code(5) + "-" + secret.Code(5) + "-" + secret.Code(5))
}

func hashPassword(field, password string) ([]byte, error) {
	if len(password) < shortestPassword || len(password) > longestPassword {
		return nil, refusal.Invalid(field, "must be from %d to %d characters", shortestPassword, longestPassword)
	}
	return bcrypt.GenerateFromPassword([]byte(password), hashCost)
}

func matches(hash []byte, password string) bool {
	return len(password) <= longestPassword && bcrypt.CompareHashAndPassword(hash, []byte(password)) == nil
}

// decoy is checked for an unknown email, so that the time taken does not say who is on the staff.
var decoy = sync.OnceValue(func() []byte {
	hash, _ := hashPassword("", newPassword())
	return hash
})

// Attempt is a try at signing in.
type Attempt struct {
	Email, Password string
	// Business names one of several businesses that use the email.
	Business string
	// Address is where the attempt came from.
	Address string
}

// SignIn finds the person whom an attempt proves.
func SignIn(ctx context.Context, directory *tenant.Directory, attempt Attempt) (*models.Staff, error) {
	attempt.Email = normalEmail(attempt.Email)
	if err := throttle.Count(ctx, directory, attempt.limits()...); err != nil {
		return nil, err
	}
	query := directory.Store.Query(ctx).Where("email = ? AND NOT disabled", attempt.Email)
	if attempt.Business != "" {
		query = query.Where("business_id = (SELECT id FROM businesses WHERE name = ?)", attempt.Business)
	}
	candidates, err := store.All[models.Staff](query.Order("id").Limit(mostBusinesses))
	if err != nil {
		return nil, err
	}
	if len(candidates) == 0 {
		matches(decoy(), attempt.Password)
	}
	var person *models.Staff
	for i, candidate := range candidates {
		if !matches(candidate.PasswordHash, attempt.Password) {
			continue
		} else if person != nil {
			return nil, refusal.Invalid("business", "is needed, because this email and password open more than one")
		}
		person = &candidates[i]
	}
	if person == nil {
		return nil, refusal.WrongPassword.New()
	}
	scope, err := directory.Enter(ctx, person.BusinessID, Actor(person))
	if err != nil {
		return nil, err
	}
	return person, scope.Transact(ctx, func(tx *tenant.Tx) error {
		throttle.Forgive(tx, attempt.limits()...)
		tx.Queue(`DELETE FROM sessions WHERE expires_at < $1`, tx.Now)
		audit.Record(tx, "staff.signed_in", person.ID.String(), nil)
		return tx.DB.Model(person).Update("signed_in_at", tx.Now).Error
	})
}

// ChangePassword sets a person's own password, which ends their other sessions. The attempt holds the old one.
func ChangePassword(ctx context.Context, scope *tenant.Scope, person *models.Staff, attempt Attempt, password string) error {
	hash, err := hashPassword("new_password", password)
	if err != nil {
		return err
	}
	attempt.Email = person.Email
	if err := throttle.Count(ctx, scope.Directory, attempt.limits()...); err != nil {
		return err
	}
	if !matches(person.PasswordHash, attempt.Password) {
		return refusal.Invalid("current_password", "is wrong")
	}
	return scope.Transact(ctx, func(tx *tenant.Tx) error {
		throttle.Forgive(tx, attempt.limits()...)
		audit.Record(tx, "staff.password_changed", person.ID.String(), nil)
		return tx.DB.Raw(`UPDATE staff SET password_hash = ?, generation = generation + 1 WHERE id = ? RETURNING generation`, hash, person.ID).
			Row().Scan(&person.Generation)
	})
}

// limits stop a stranger who guesses long before the email's owner, at another address, is locked out.
func (a Attempt) limits() []throttle.Limit {
	subject := func(email, address string) string { return "password tries/" + address + "/" + email }
	return []throttle.Limit{
		{Subject: subject(a.Email, a.Address), Tries: 5}, {Subject: subject("", a.Address), Tries: 100}, {Subject: subject(a.Email, ""), Tries: 50},
	}
}
