package tenant

import (
	"slices"
)

// Permission is something that only some roles may do. It completes the sentence "The role may not…".
type Permission string

var holders = map[Permission][]Role{}

func permit(permission Permission, roles ...Role) Permission {
	holders[permission] = append(roles, Owner)
	return permission
}

// The permissions, and who has them besides an owner.
var (
	ReadPrices     = permit("read prices", Public, Customer, Server, Cashier, Manager)
	ReadCustomer   = permit("read a customer's records", Customer, Server, Cashier, Manager)
	Redeem         = permit("redeem", Customer, Server, Cashier, Manager)
	LookUpCard     = permit("look up gift cards", Public, Customer, Server, Cashier, Manager)
	Refer          = permit("name referrers", Customer, Server, Cashier, Manager)
	Spend          = permit("spend, convert, transfer or withdraw", Customer, Server, Manager)
	Enrol          = permit("find or enrol customers", Server, Cashier, Manager)
	Sell           = permit("sell or refund", Server, Cashier, Manager)
	ReadProgram    = permit("read the program", Server, Cashier, Manager)
	Credit         = permit("grant, reward or reverse", Server, Manager)
	ManageCustomer = permit("verify, rank or freeze customers, or mint their tokens", Server, Manager)
	Audit          = permit("list the whole business's transactions or events", Server, Manager)
	SendCart       = permit("send carts", Server, Manager)
	AskAdjustment  = permit("request adjustments", Cashier, Manager)
	Adjust         = permit("adjust balances", Manager)
	ManageCards    = permit("issue, list, reload, replace or send gift cards", Manager)
	FreezeCard     = permit("freeze gift cards", Server, Manager)
	SetPrices      = permit("set prices", Manager)
	Decide         = permit("decide approvals or record payouts", Manager)
	Oversee        = permit("read reports or run jobs", Manager)
	Import         = permit("import files", Manager)
	Export         = permit("export records", Manager)
	Merge          = permit("merge customers", Manager)
	Erase          = permit("erase customers")
	Administer     = permit("change the program, settings, keys or staff")
)

// Roles lists who has the permission.
func (p Permission) Roles() []Role { return slices.Clone(holders[p]) }
