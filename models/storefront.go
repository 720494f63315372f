package models

// Home says which storefront a cart lives in. The zero Home is Scrip itself.
//
// Medusa has a flag where any other storefront has its name, because v0.1.0 reads and writes that
// flag: in carts, in operations' requests, and in the hashes that repeated requests must match.
type Home struct {
	InMedusa   bool   `json:"in_medusa,omitempty"`
	Storefront string `json:"storefront,omitempty"`
}

// HomeColumns are the columns of table carts that hold a Home.
const HomeColumns = "in_medusa, storefront"

// Medusa is the name of the storefront that InMedusa stands for.
const Medusa = "Medusa"

// HomeIn is the Home of a storefront's carts.
func HomeIn(storefront string) Home {
	if storefront == Medusa {
		return Home{InMedusa: true}
	}
	return Home{Storefront: storefront}
}

// Name is the storefront's name. It is empty for Scrip itself.
func (h Home) Name() string {
	if h.InMedusa {
		return Medusa
	}
	return h.Storefront
}

// Remote reports whether the cart lives outside Scrip, which then has only a copy.
func (h Home) Remote() bool { return h != Home{} }

// Home is where the cart lives.
func (c *Cart) Home() Home { return Home{InMedusa: c.InMedusa, Storefront: c.Storefront} }

// SetHome says where a new cart lives.
func (c *Cart) SetHome(home Home) { c.InMedusa, c.Storefront = home.InMedusa, home.Storefront }
